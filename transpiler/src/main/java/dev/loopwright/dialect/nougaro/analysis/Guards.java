package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Comparison;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What the conditions on the way to some code say about its variables. It never changes. */
final class Guards {
  /** Keeps the analysis linear where a function has thousands of early exits. */
  private static final int MOST = 32;

  private final Map<Variable, Interval> facts;

  Guards() {
    this(Map.of());
  }

  private Guards(Map<Variable, Interval> facts) {
    this.facts = facts;
  }

  Interval narrow(Variable variable, Interval range) {
    return range.intersect(facts.getOrDefault(variable, Interval.ANY));
  }

  Guards without(Set<Variable> assigned) {
    if (facts.keySet().stream().noneMatch(assigned::contains)) {
      return this;
    }
    Map<Variable, Interval> rest = new HashMap<>(facts);
    rest.keySet().removeIf(assigned::contains);
    return new Guards(rest);
  }

  /** What holds where two ways meet. */
  Guards either(Guards other) {
    Map<Variable, Interval> common = new HashMap<>(facts);
    common.keySet().retainAll(other.facts.keySet());
    common.replaceAll(
        (variable, range) -> range.union(Objects.requireNonNull(other.facts.get(variable))));
    return new Guards(common);
  }

  Guards assuming(
      Expr condition, boolean holds, java.util.function.Function<Expr, Interval> ranges) {
    if (!Uses.of(condition).assigned().isEmpty()) {
      return this;
    }
    Map<Variable, Interval> more = new HashMap<>(facts);
    collect(condition, holds, ranges, more);
    return new Guards(more);
  }

  private static void collect(
      Expr condition,
      boolean holds,
      java.util.function.Function<Expr, Interval> ranges,
      Map<Variable, Interval> into) {
    if (condition instanceof Expr.Unary not) {
      collect(not.operand(), !holds, ranges, into);
    } else if (condition instanceof Expr.Binary both
        && both.operator() == (holds ? Operator.AND : Operator.OR)) {
      collect(both.left(), holds, ranges, into);
      collect(both.right(), holds, ranges, into);
    } else if (condition instanceof Expr.Operation truth && truth.name().equals(Operations.TRUTH)) {
      collect(truth.operands().get(0), holds, ranges, into);
    } else if (condition instanceof Expr.Operation chain
        && chain.rule() instanceof Comparison rule
        && (holds || rule.operators().size() == 1)) {
      for (int i = 0; i < rule.operators().size(); i++) {
        String written = rule.operators().get(i);
        String operator =
            holds || written.equals("in") ? written : Operator.infix(written).opposite().symbol();
        Expr left = chain.operands().get(i);
        Expr right = chain.operands().get(i + 1);
        note(left, ranges.apply(right).leftOf(operator), into);
        note(right, ranges.apply(left).leftOf(Comparison.mirrored(operator)), into);
      }
    }
  }

  private static void note(Expr operand, Interval range, Map<Variable, Interval> into) {
    if (operand instanceof Expr.Operation product && isSquare(product)) {
      note(product.operands().get(0), range.roots(), into);
    }
    Variable variable = Presence.variableOf(operand);
    if (variable != null
        && !range.equals(Interval.ANY)
        && (into.size() < MOST || into.containsKey(variable))) {
      into.merge(variable, range, Interval::intersect);
    }
  }

  private static boolean isSquare(Expr.Operation operation) {
    if (!(operation.rule() instanceof Arithmetic rule) || operation.operands().size() != 2) {
      return false;
    }
    return rule.operator().equals("^")
        ? rule.right().equals(Interval.of(2, 2))
        : rule.operator().equals("*")
            && Presence.variableOf(operation.operands().get(0))
                == Presence.variableOf(operation.operands().get(1));
  }
}
