package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.rules.Exceptions;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CatchClauseContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ThrowStatementContext;
import dev.loopwright.runtime.elevenl.ThrownText;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Builds the statements that throw and catch. */
final class ExceptionBuilder {

  private final Context context;
  private final ExpressionBuilder expressions;
  private final StatementBuilder statements;

  /** The exceptions that the handlers around the current statement caught, innermost first. */
  private final ArrayDeque<Variable> caught = new ArrayDeque<>();

  ExceptionBuilder(Context context, ExpressionBuilder expressions, StatementBuilder statements) {
    this.context = context;
    this.expressions = expressions;
    this.statements = statements;
  }

  Stmt raise(ThrowStatementContext tree) {
    Span span = context.span(tree);
    if (tree.expression() == null) {
      if (caught.isEmpty()) {
        throw context.reject(tree, Message.RETHROW_OUTSIDE_HANDLER);
      }
      return new Stmt.Throw(span, Exprs.read(span, caught.getFirst()));
    }
    Lowering checked =
        code -> {
          Expr value = code.operand(0);
          if (Types.isText(value.type())) {
            return code.construct(ThrownText.class, code.convert(value, Type.STRING));
          } else if (!isException(value.type())) {
            throw code.reject(Message.THROWN_VALUE, code.describe(value));
          }
          return value;
        };
    return new Stmt.Throw(
        span, context.operation(span, "X", checked, expressions.visit(tree.expression())));
  }

  private boolean isException(Type type) {
    UserType user = context.users.of(type);
    return user != null ? user.isThrown() : Exceptions.isBuiltIn(type);
  }

  Stmt.Catch handler(CatchClauseContext tree) {
    Type written =
        tree.expression() == null
            ? Type.of(RuntimeException.class)
            : TypeReader.at(context).read(tree.expression());
    boolean isText = written.equals(Type.STRING);
    Type type = isText ? Type.of(ThrownText.class) : written;
    if (!isException(type)) {
      throw context.reject(tree.expression(), Message.CAUGHT_VALUE);
    }
    String name = tree.NAME() == null ? "exception" : tree.NAME().getText();
    Variable exception =
        Variable.declared(context.span(tree.getStart()), isText ? "thrown" : name, type);
    caught.push(exception);
    try {
      return context.inScope(
          () -> {
            Span span = exception.span();
            Variable named = isText ? Variable.declared(span, name, written) : exception;
            List<Stmt> opening = new ArrayList<>();
            if (tree.NAME() != null) {
              context.scope().define(name, context.localFor(named));
              if (isText) {
                opening.add(
                    new Stmt.Declare(
                        span,
                        named,
                        Exprs.callMethod(span, Exprs.read(span, exception), "detail")));
              }
            }
            return new Stmt.Catch(exception, statements.block(tree.block()).startingWith(opening));
          });
    } finally {
      caught.pop();
    }
  }
}
