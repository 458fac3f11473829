package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.rules.LoopValues;
import dev.loopwright.dialect.lodge.rules.Operands;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates the blocks, {@code if}s, switches and loops whose values are used. */
final class StatementValues {
  /**
   * What the statement's place expects, which inference tells just before it types the statement.
   */
  private static final class Expectation {
    @Nullable Type type;

    Expr fit(Expr value) {
      return Exprs.operation(
          value.span(),
          "value",
          site -> site.isUnused() ? site.untyped(0) : Operands.preferably(site, type),
          value);
    }
  }

  private final Context context;
  private final StatementTranslator statements;

  StatementValues(Context context, StatementTranslator statements) {
    this.context = context;
    this.statements = statements;
  }

  Expr of(StatementContext node) {
    return Expressions.isLoop(node) ? collected(node) : chosen(node);
  }

  private Expr chosen(StatementContext node) {
    Span span = context.span(node);
    Expectation expected = new Expectation();
    Variable result = Variable.widening(span, "value");
    List<Stmt> code =
        translate(
            node,
            new Tail(
                Tail.Use.VALUE,
                true,
                value -> Stmt.assign(value.span(), result, expected.fit(value))));
    Expr value = conditional(code, result);
    if (value == null) {
      code.add(0, new Stmt.Declare(span, result, null));
      value = Exprs.sequence(span, code, Exprs.read(span, result));
    }
    return Exprs.operation(
        span,
        "value",
        site -> {
          expected.type = site.expected();
          return site.untyped(0);
        },
        value);
  }

  /** The code as one expression, if all that it does is to choose the result. */
  private static @Nullable Expr conditional(List<Stmt> code, Variable result) {
    Stmt only = code.size() == 1 ? code.get(0) : null;
    if (only instanceof Stmt.If choice) {
      Expr then = conditional(choice.then().statements(), result);
      Expr otherwise = conditional(choice.otherwise().statements(), result);
      return then == null || otherwise == null
          ? null
          : Exprs.conditional(choice.span(), choice.condition(), then, otherwise);
    }
    return only instanceof Stmt.Evaluate evaluate
            && evaluate.expr() instanceof Expr.Assign assign
            && assign.place() instanceof Expr.Read read
            && read.variable() == result
        ? assign.value()
        : null;
  }

  /** The list of the values of a loop's passes. */
  private Expr collected(StatementContext node) {
    Span span = context.span(node);
    Variable list = Variable.inferred(span, "values");
    LoopValues rules = new LoopValues(context.classes());
    List<Stmt> code =
        translate(
            node,
            new Tail(
                Tail.Use.ELEMENT,
                true,
                value ->
                    Stmt.evaluate(
                        Exprs.operation(
                            value.span(), "loop", rules::add, Exprs.read(span, list), value))));
    code.add(0, new Stmt.Declare(span, list, Exprs.operation(span, "loop", rules::emptyList)));
    return Exprs.operation(
        span, "loop", rules::whole, Exprs.sequence(span, code, Exprs.read(span, list)));
  }

  private List<Stmt> translate(StatementContext node, Tail tail) {
    return new ArrayList<>(
        context.at(context.place().withTail(tail), () -> statements.visit(node)));
  }
}
