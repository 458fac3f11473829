package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.IntArithmetic;
import dev.loopwright.dialect.nougaro.rules.Presence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@code long} the parameter that a recursion moves in small steps, as in {@code f(n - 1)},
 * where no call in the program starts near enough to the end of the range to get there.
 */
final class RecursionSteps {
  private static final String STEP = "recursion step";

  /** What the program's own calls give to a parameter. */
  record Passed(Variable parameter) {}

  private final RangeTable table;

  RecursionSteps(RangeTable table) {
    this.table = table;
  }

  /** The expression without the verdict of an earlier round. */
  static Expr unmarked(Expr expr) {
    return expr instanceof Expr.Operation step && step.name().equals(STEP)
        ? step.operands().get(0)
        : expr;
  }

  /** Notes the arguments of a call, and marks the steps among them that cannot overflow. */
  Expr mark(
      Expr.Call call,
      @Nullable Function caller,
      java.util.function.Function<Expr, Interval> ranges) {
    Function callee = call.function();
    if (callee.owner() != null) {
      return call;
    }
    List<Expr> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      Passed passed = new Passed(callee.parameters().get(i));
      Interval step = callee == caller ? stepOf(argument, passed.parameter) : null;
      if (step == null || Uses.of(callee).assigned().contains(passed.parameter)) {
        table.give(passed, ranges.apply(argument));
        continue;
      }
      table.add(passed, step, Interval.ANY_NUMBER_OF_PASSES, Interval.ANY);
      if (table.of(passed).fitsLong()) {
        arguments.set(i, Exprs.operation(argument.span(), STEP, IntArithmetic::exact, argument));
      }
    }
    return new Expr.Call(call.span(), callee, call.receiver(), arguments, call.type());
  }

  /** What the argument adds to the parameter, if that is all it does. */
  private static @Nullable Interval stepOf(Expr argument, Variable parameter) {
    if (Presence.variableOf(argument) == parameter) {
      return Interval.of(0, 0);
    }
    return argument instanceof Expr.Operation sum
            && sum.rule() instanceof Arithmetic rule
            && rule.isIncrement()
            && Presence.variableOf(sum.operands().get(0)) == parameter
        ? rule.step()
        : null;
  }
}
