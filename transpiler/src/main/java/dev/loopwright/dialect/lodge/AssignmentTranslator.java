package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.rules.Indexing;
import dev.loopwright.dialect.lodge.rules.Members;
import dev.loopwright.dialect.lodge.rules.Operators;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IndexContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.Token;

/** Translates {@code :=}, {@code +=} and its kin, {@code ++} and {@code --}. */
final class AssignmentTranslator {
  /** What is assigned to, in terms of its parts: an object, or a container and an index. */
  private record Target(
      List<Expr> parts,
      java.util.function.Function<List<Expr>, Expr> read,
      BiFunction<List<Expr>, Expr, Expr> write) {}

  private final Context context;
  private final ExpressionTranslator expressions;
  private final Names names;
  private final Operators operators;

  AssignmentTranslator(Context context, ExpressionTranslator expressions) {
    this.context = context;
    this.expressions = expressions;
    names = new Names(context);
    operators = new Operators(context.classes());
  }

  /** An assignment that is a whole statement, and so can be the declaration of a new name. */
  List<Stmt> statement(AssignmentContext node) {
    Span span = context.span(node);
    ExpressionContext left = node.expression(0);
    if (node.op.getText().equals("=") && !context.usesBraces()) {
      context.problems().warning(context.span(node.op), Message.COMPARISON_AS_STATEMENT);
    }
    if (node.op.getType() == LodgeLexer.UPDATE) {
      return List.of(Stmt.evaluate(assignment(node)));
    } else if (Expressions.tupleParts(left) != null) {
      return new Unpacking(this::store, names)
          .unpack(span, left, expressions.visit(node.expression(1)));
    }
    String name = Expressions.name(left);
    if (name != null && names.find(name) == null) {
      names.checkNamesake(context.span(left));
      Variable variable = Names.inferred(context.span(left), node.expression(1));
      try {
        Expr value = expressions.initial(node.expression(1));
        context.signatures().adopt(variable, node.expression(1), context.place().names());
        return List.of(new Stmt.Declare(span, variable, value));
      } finally {
        context.define(variable);
      }
    }
    return List.of(Stmt.evaluate(assignment(node)));
  }

  Expr assignment(AssignmentContext node) {
    Span span = context.span(node);
    ExpressionContext left = node.expression(0);
    if (node.op.getType() == LodgeLexer.UPDATE) {
      String symbol = node.op.getText().substring(0, node.op.getText().length() - 1);
      return withParts(
          span,
          target(span, left),
          expressions.visit(node.expression(1)),
          (target, parts, value) ->
              target
                  .write()
                  .apply(parts, operators.binary(span, symbol, target.read().apply(parts), value)));
    }
    String name = Expressions.name(left);
    if (name != null && names.find(name) == null) {
      Expr value = expressions.initial(node.expression(1));
      Variable variable = Variable.widening(context.span(left), name);
      context.define(variable);
      context.place().declared().add(new Stmt.Declare(span, variable, null));
      return Exprs.assign(span, Exprs.read(span, variable), value);
    }
    Target target = target(span, left);
    return target.write().apply(target.parts(), expressions.visit(node.expression(1)));
  }

  Expr step(ExpressionContext node, ExpressionContext operand, Token operator, boolean givesOld) {
    Span span = context.span(node);
    boolean down = operator.getType() == LodgeLexer.DECREMENT;
    String name = Expressions.name(operand);
    boolean isNarrowed = name != null && names.find(name) instanceof Narrowing;
    return withParts(
        span,
        target(span, operand),
        Exprs.literal(span, 1),
        (target, parts, one) -> {
          UnaryOperator<Expr> stepFrom =
              old ->
                  target.write().apply(parts, operators.binary(span, down ? "-" : "+", old, one));
          Expr read = target.read().apply(parts);
          if (!givesOld) {
            return stepFrom.apply(read);
          }
          Variable old = Variable.inferred(span, "previous");
          Stmt store = Stmt.evaluate(stepFrom.apply(Exprs.read(span, old)));
          Expr inSteps =
              Exprs.sequence(
                  span, List.of(new Stmt.Declare(span, old, read), store), Exprs.read(span, old));
          Rule rule =
              site ->
                  !isNarrowed && isJavaCounter(site.operand(0))
                      ? Exprs.postIncrement(
                          span,
                          site.untyped(0) instanceof Expr.Read ? site.untyped(0) : site.operand(0),
                          down)
                      : site.untyped(1);
          return Exprs.operation(span, operator.getText(), rule, read, inSteps);
        });
  }

  private static boolean isJavaCounter(Expr read) {
    return (read instanceof Expr.Read || read instanceof Expr.Field || read instanceof Expr.Element)
        && read.type() instanceof Type.Primitive primitive
        && primitive.isNumeric();
  }

  /** Builds an update from a target's parts, which it may use twice. */
  private interface Update {
    Expr build(Target target, List<Expr> parts, Expr value);
  }

  private static Expr withParts(Span span, Target target, Expr value, Update update) {
    int count = target.parts().size();
    if (count == 0) {
      return update.build(target, List.of(), value);
    }
    Rule rule =
        site -> {
          List<Expr> parts = new ArrayList<>();
          for (int index = 0; index < count; index++) {
            parts.add(
                site.once(site.operand(index), index == 0 ? TypeNames.word(site.type(0)) : "key"));
          }
          return update.build(target, parts, site.untyped(count));
        };
    return Exprs.operation(span, ":=", rule, append(target.parts(), value));
  }

  /** Assigns a value, or declares a new name with it. */
  List<Stmt> store(Span span, ExpressionContext left, Expr value) {
    String name = Expressions.name(left);
    if (Expressions.tupleParts(left) != null) {
      return new Unpacking(this::store, names).unpack(span, left, value);
    } else if (name != null && names.find(name) == null) {
      Variable variable = Variable.inferred(context.span(left), name);
      context.define(variable);
      return List.of(new Stmt.Declare(span, variable, value));
    }
    Target target = target(span, left);
    return List.of(Stmt.evaluate(target.write().apply(target.parts(), value)));
  }

  private Target target(Span whole, ExpressionContext node) {
    Span span = context.span(node);
    String name = Expressions.name(node);
    if (name != null) {
      Symbol symbol = names.find(name);
      if (symbol == null) {
        throw names.unknown(span, name);
      }
      UnaryOperator<Expr> writer = names.writer(whole, node, symbol);
      return new Target(
          List.of(),
          parts -> names.read(span, name, symbol),
          (parts, value) -> writer.apply(value));
    } else if (node instanceof AccessContext access) {
      Members member = context.member(access.NAME().getText());
      return target(
          whole,
          member.name(),
          List.of(expressions.visit(access.expression())),
          member::read,
          member::write);
    } else if (node instanceof IndexContext index) {
      Indexing indexing = new Indexing(context.classes());
      boolean isSlice = !index.subscript().COLON().isEmpty();
      return target(
          whole,
          "[]",
          expressions.indexed(index),
          isSlice ? indexing::anySlice : indexing::read,
          isSlice ? indexing::writeSlice : indexing::write);
    }
    throw new Rejection(span, Message.NOT_ASSIGNABLE);
  }

  private static Target target(Span span, String name, List<Expr> parts, Rule read, Rule write) {
    return new Target(
        parts,
        given -> Exprs.operation(span, name, read, given),
        (given, value) -> Exprs.operation(span, name, write, append(given, value)));
  }

  private static List<Expr> append(List<Expr> first, Expr last) {
    List<Expr> all = new ArrayList<>(first);
    all.add(last);
    return all;
  }
}
