package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.lolcode.rules.Casts;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PrintContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Translates {@code VISIBLE} and {@code INVISIBLE}. */
record Printing(Translation translation, Expressions expressions) {

  /** Prints what it has before each part that calls a function, since that may print too. */
  void translate(PrintContext statement) {
    List<Expr> pieces = new ArrayList<>();
    for (ExpressionContext part : statement.expression()) {
      if (!pieces.isEmpty() && ParseTrees.any(part, this::mayPrint)) {
        print(statement, "print", pieces);
        pieces = new ArrayList<>();
      }
      pieces.addAll(expressions.pieces(part));
    }
    print(statement, statement.BANG() == null ? "println" : "print", pieces);
    translation.notePrints();
  }

  private void print(PrintContext statement, String method, List<Expr> pieces) {
    Span span = translation.span(statement);
    Expr stream =
        Exprs.staticField(span, System.class, statement.VISIBLE() == null ? "err" : "out");

    Casts.CastingRule rule =
        (site, casts) -> Exprs.callMethod(span, stream, method, Expressions.joined(site, casts));
    translation.block().add(translation.operation(span, "VISIBLE", rule, pieces));
  }

  /**
   * Whether evaluating the node itself, without its parts, may print. A function that is not known
   * may.
   */
  private boolean mayPrint(ParseTree node) {
    if (node instanceof BareCallContext call) {
      return mayPrint(call.FUNCTION().getText(), call);
    } else if (node instanceof NamedContext call
        && call.callee != null
        && !Ordering.isOfLibrary(call)) {
      String name = Syntax.name(call.callee);
      return name == null
          || (Syntax.isOwn(call.reference(0))
              ? mayPrint(name, call)
              : prints(translation.functions.staticMethod(name)));
    }
    return false;
  }

  private boolean mayPrint(String name, ExpressionContext call) {
    Symbol callee = expressions.references.target(translation.span(call), name).fixed();
    return prints(callee == null ? null : callee.declaration);
  }

  private boolean prints(@Nullable ParserRuleContext function) {
    return function == null || translation.facts.holds(Fact.PRINTS, function);
  }
}
