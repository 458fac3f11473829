package dev.loopwright.frontend.rules;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * A counting loop that Java's operators cannot step, as a three-part {@code for} in the dialect's.
 */
public final class SpelledOutCount {
  /** Applies one of the dialect's comparisons, given as Java spells it. */
  @FunctionalInterface
  public interface Comparing {
    Expr apply(String symbol, Expr left, Expr right);
  }

  private final Expr counter;
  private final Comparing comparing;
  private final List<Stmt> setup = new ArrayList<>();
  private Driver driver = new Driver.Forever();

  /** The start gives the counter its first value. */
  public SpelledOutCount(Variable counter, Stmt start, Comparing comparing) {
    this.counter = Exprs.read(start.span(), counter);
    this.comparing = comparing;
    setup.add(start);
  }

  public Expr counter() {
    return counter;
  }

  /** A bound that is evaluated once, before the first pass. */
  public Expr readOnce(Expr value, String name) {
    if (value instanceof Expr.Literal) {
      return value;
    }
    Variable variable = Variable.inferred(value.span(), name);
    setup.add(new Stmt.Declare(value.span(), variable, value));
    return Exprs.read(value.span(), variable);
  }

  /**
   * Gives the loop an end.
   *
   * @param direction the sign of the step, or 0 if only a run can tell
   * @param ascends the test that tells it then
   */
  public void stopAt(Expr end, boolean inclusive, int direction, Expr ascends) {
    Expr up = comparing.apply(inclusive ? "<=" : "<", counter, end);
    Expr down = comparing.apply(inclusive ? ">=" : ">", counter, end);
    Expr known = direction > 0 ? up : down;
    driver =
        new Driver.While(
            direction == 0 ? Exprs.conditional(counter.span(), ascends, up, down) : known);
  }

  /** The loop with this header, and an assignment that moves the counter after each pass. */
  public Stmt stepping(Stmt.Loop loop, Expr advance) {
    return loop.withDriver(driver).withSteps(setup, List.of(Stmt.evaluate(advance)));
  }
}
