package dev.loopwright.dialect.nougaro.rules;

import static dev.loopwright.dialect.nougaro.rules.Builtin.As.TEXT;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.runtime.nougaro.Terminal;
import dev.loopwright.source.Span;

/** The built-ins that print. */
final class Printing {
  private Printing() {}

  static Expr print(Site site) {
    Span span = site.span();
    if (site.operandCount() == 0) {
      return Exprs.output(span, "println");
    }
    Expr text = Coerce.text(site.operand(0));
    if (site.operandCount() == 1) {
      return Exprs.output(span, "println", text);
    }
    return Exprs.output(
        span, "print", Exprs.binary(span, Operator.ADD, text, Coerce.text(site.operand(1))));
  }

  /** One that is a method of {@link Terminal}. */
  static Rule byTerminal(String method, boolean returnsText) {
    return site -> {
      Span span = site.span();
      Expr call =
          site.operandCount() == 0
              ? Exprs.callStatic(span, Terminal.class, method, Exprs.literal(span, ""))
              : Builtin.calling(Terminal.class, method, TEXT, TEXT).apply(site);
      return returnsText ? call : Exprs.statement(Stmt.evaluate(call));
    };
  }
}
