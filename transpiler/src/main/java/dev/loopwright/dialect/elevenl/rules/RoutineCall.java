package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.dialect.elevenl.model.Routine;
import java.util.List;

/** A call of one of the program's functions or constructors. */
public record RoutineCall(Routine routine, List<String> labels) implements Meaning {
  @Override
  public Expr apply(Code code) {
    return Calling.of(routine, code, null, code.site().untypedFrom(0), labels);
  }
}
