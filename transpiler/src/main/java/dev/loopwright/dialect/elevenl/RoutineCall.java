package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import java.util.List;

/** A call of one of the program's functions or constructors. */
record RoutineCall(Routine routine, List<String> labels) implements Meaning {
  @Override
  public Expr apply(Code code) {
    return Calling.of(routine, code, null, code.site().untypedFrom(0), labels);
  }
}
