package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.frontend.calls.Signature;
import java.util.List;

/** A call of one of the program's functions or constructors. */
public record FunctionCall(Signature signature, List<String> labels) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    return Calling.of(signature, code, null, code.site().untypedFrom(0), labels);
  }
}
