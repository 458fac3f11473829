package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Repeatable;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.rules.Invocation;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.rules.Unpacking;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds assignments to a tuple of places. */
public record UnpackingBuilder(
    Context context, Variables variables, ExpressionBuilder expressions) {

  /** {@code (a, V b) = …}. A value waits in a variable only if storing it would change another. */
  public List<Stmt> unpacking(AssignmentContext tree) {
    Span span = context.span(tree);
    List<ItemContext> items = ((ParenthesesContext) tree.expression(0)).items().item();
    List<Stmt> statements = new ArrayList<>();
    List<Expr> values = parts(expressions.visit(tree.expression(1)), items.size(), statements);
    List<Optional<Expr>> targets =
        items.stream()
            .map(
                item ->
                    item.VAR() != null
                        ? Optional.<Expr>empty()
                        : Optional.of(expressions.place(item.expression())))
            .toList();
    List<Stmt> delayed = new ArrayList<>();
    List<Integer> remaining = new ArrayList<>(IntStream.range(0, items.size()).boxed().toList());
    boolean anyOrder = values.stream().allMatch(Repeatable::is) && areDistinctVariables(targets);
    while (!remaining.isEmpty()) {
      int i = remaining.remove(anyOrder ? harmless(remaining, targets, values) : 0);
      Expr target = targets.get(i).orElse(null);
      Expr value = values.get(i);
      if (target == null) {
        if (!(items.get(i).expression() instanceof NameContext name)) {
          throw context.reject(items.get(i), Message.NAME_EXPECTED);
        }
        statements.addAll(variables.declare(name.NAME(), value));
      } else if (disturbs(target, remaining.stream().map(values::get).toList())
          || mustFollow(target, delayed)) {
        String name = "new_" + items.get(i).expression().getText().replaceAll("^\\W+|\\W.*", "");
        Symbol.Local next = context.localFor(Variable.inferred(span, name).setOwnsValue(true));
        statements.add(new Stmt.Declare(span, next.variable(), value));
        delayed.add(Stmt.evaluate(variables.assign(span, target, next.read(span))));
      } else {
        statements.add(Stmt.evaluate(variables.assign(span, target, value)));
      }
    }
    statements.addAll(delayed);
    return statements;
  }

  private static boolean areDistinctVariables(List<Optional<Expr>> targets) {
    Set<Variable> seen = new HashSet<>();
    return targets.stream()
        .flatMap(Optional::stream)
        .allMatch(target -> target instanceof Expr.Read read && seen.add(read.variable()));
  }

  /** The place, among those remaining, of a store that changes none of the others; else 0. */
  private int harmless(List<Integer> remaining, List<Optional<Expr>> targets, List<Expr> values) {
    for (int place = 0; place < remaining.size(); place++) {
      int own = remaining.get(place);
      List<Expr> others =
          remaining.stream().filter(other -> other != own).map(values::get).toList();
      if (targets.get(own).filter(target -> disturbs(target, others)).isEmpty()) {
        return place;
      }
    }
    return 0;
  }

  /** Whether the target could be, or be part of, one of the stores that are waiting. */
  private static boolean mustFollow(Expr target, List<Stmt> waiting) {
    return target instanceof Expr.Read read
        ? Uses.of(waiting).mentions(read.variable())
        : !waiting.isEmpty();
  }

  /** Whether storing in the target could change one of the values. */
  private boolean disturbs(Expr target, List<Expr> values) {
    Expr root = target;
    while (LoweringRule.of(root) instanceof Place
        && !(LoweringRule.operands(root).get(0) instanceof Expr.This)) {
      root = LoweringRule.operands(root).get(0);
    }
    Expr written = root;
    boolean plain = target instanceof Expr.Read;
    return values.stream()
        .anyMatch(
            value ->
                Trees.anyExpr(
                    value,
                    part ->
                        LoweringRule.of(part) instanceof FunctionCall
                            || LoweringRule.of(part) instanceof Invocation
                            || LoweringRule.of(part) instanceof MethodCall
                            || (!plain
                                && LoweringRule.of(part) instanceof Place
                                && !(LoweringRule.of(part) instanceof Unpacking))
                            || (written instanceof Expr.Read variable
                                && part instanceof Expr.Read read
                                && read.variable() == variable.variable())));
  }

  /** The parts that a value is unpacked into. What must run first is added to the statements. */
  public List<Expr> parts(Expr value, int count, List<Stmt> statements) {
    Span span = value.span();
    Lowering form = LoweringRule.of(value);
    if (form instanceof TupleLiteral && LoweringRule.operands(value).size() == count) {
      return LoweringRule.operands(value);
    } else if (form instanceof BuiltinCall call
        && call.name().equals("divmod")
        && count == 2
        && LoweringRule.operands(value).size() == 2
        && LoweringRule.operands(value).stream().allMatch(Expr::isSimple)) {
      return Stream.of("I/", "%")
          .map(
              operator ->
                  context.operation(
                      span,
                      operator,
                      new Arithmetic(operator, false),
                      LoweringRule.operands(value)))
          .toList();
    }
    Expr whole = value;
    if (!(value instanceof Expr.Read)) {
      Symbol.Local held =
          context.localFor(
              Variable.inferred(span, count == 2 ? "pair" : "tuple").setOwnsValue(true));
      statements.add(new Stmt.Declare(span, held.variable(), value));
      whole = held.read(span);
    }
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(context.operation(span, "unpacking", new Unpacking(i, count), whole));
    }
    return parts;
  }
}
