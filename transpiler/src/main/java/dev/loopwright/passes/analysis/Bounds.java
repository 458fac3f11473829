package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Bounds the whole numbers of the typed tree, to prove that a loop's counter cannot wrap around.
 */
public final class Bounds {
  /** The values that a counting loop can start with, end at and step by. */
  public record OfCount(Interval from, Interval to, Interval step) {}

  /** The JVM makes no array, and so no list or string, longer than this. */
  private static final Interval LENGTH = Interval.of(0, Integer.MAX_VALUE - 2);

  /** How far a chain of variables is followed, each given its value by the next. */
  private static final int DEEPEST = 200;

  private final Conditions conditions;
  private final boolean optimises;
  private final Map<Object, Interval> known = new HashMap<>();
  private int depth;

  public Bounds(Program program, Effects effects) {
    conditions = new Conditions(program, effects);
    optimises = program.optimises();
  }

  /** For a loop of the program as it was when this was made. */
  public OfCount of(Driver.Count given) {
    Driver.Count count = conditions.counts.getOrDefault(given.counter(), given);
    return new OfCount(of(count.from()), of(count.to()), of(count.step()));
  }

  public Interval of(Expr expr) {
    if (!Conditions.isWhole(expr)) {
      return expr.type() == Type.Special.NEVER ? Interval.NOTHING : Interval.ANY;
    }
    Interval whole = Interval.of(expr.type());
    Interval found = exactly(expr);
    return !found.isEmpty() && found.isWithin(whole) ? found : whole;
  }

  /** The bounds if nothing wrapped around in the last step. */
  private Interval exactly(Expr expr) {
    Long constant = Constants.wholeValueOf(expr);
    if (constant != null) {
      return Interval.of(constant, constant);
    } else if (!optimises) {
      return Interval.ANY;
    } else if (expr instanceof Expr.Read read) {
      Interval interval = ofSubject(read.variable(), read.type());
      for (Conditions.Comparison test : conditions.atRead.getOrDefault(read, List.of())) {
        interval =
            interval.intersect(deeper(() -> of(test.other())).leftOf(test.operator().symbol()));
      }
      return interval;
    } else if (expr instanceof Expr.Field field) {
      return ofSubject(field.field(), field.type());
    } else if (expr instanceof Expr.Call call) {
      return ofSubject(call.function(), call.type());
    } else if (expr instanceof Expr.Cast cast) {
      return Conditions.isWhole(cast.operand()) ? of(cast.operand()) : ofRoot(cast.operand());
    } else if (expr instanceof Expr.Conditional choice) {
      return of(choice.then()).union(of(choice.otherwise()));
    } else if (expr instanceof Expr.Unary unary && unary.operator() == Operator.NEGATE) {
      return of(unary.operand()).negate();
    } else if (expr instanceof Expr.Binary binary) {
      return apply(binary.operator(), of(binary.left()), of(binary.right()));
    } else if (expr instanceof Expr.LibraryField field && field.name().equals("length")) {
      return LENGTH;
    }

    return expr instanceof Expr.LibraryCall call ? ofCall(call) : Interval.ANY;
  }

  /**
   * For the square root of a whole number, rounded either way. That of a negative one becomes 0.
   */
  private Interval ofRoot(Expr expr) {
    if (expr.isCallOf(Math.class, "ceil") || expr.isCallOf(Math.class, "floor")) {
      return ofRoot(Typed.operandsOf(expr).get(0));
    } else if (!expr.isCallOf(Math.class, "sqrt")) {
      return Interval.ANY;
    }
    Expr square = Typed.operandsOf(expr).get(0);
    Interval roots = of(square instanceof Expr.Cast cast ? cast.operand() : square).roots();
    return roots
        .plus(Interval.of(0, 1))
        .intersect(new Interval(BigInteger.ZERO, Interval.ANY.high(), true));
  }

  private Interval ofCall(Expr.LibraryCall call) {
    if (LibraryEffects.isMeasure(call)) {
      return LENGTH;
    } else if (call.owner() != Math.class || call.arguments().size() != 2) {
      return Interval.ANY;
    }
    Interval left = of(call.arguments().get(0));
    Interval right = of(call.arguments().get(1));
    return switch (call.name()) {
      case "min" -> new Interval(left.low().min(right.low()), left.high().min(right.high()), true);
      case "max" -> new Interval(left.low().max(right.low()), left.high().max(right.high()), true);
      case "floorDiv" -> right.isPositive() ? left.apply("//", right) : Interval.ANY;
      case "floorMod" -> left.apply("%", right);
      default -> Interval.ANY;
    };
  }

  private static Interval apply(Operator operator, Interval left, Interval right) {
    boolean natural = left.isNeverNegative();
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, BIT_AND, BIT_OR -> left.apply(operator.symbol(), right);
      // Java rounds towards zero.
      case DIVIDE ->
          right.isPositive()
              ? left.apply("//", right).plus(Interval.of(0, natural ? 0 : 1))
              : Interval.ANY;
      case REMAINDER ->
          right.isPositive()
              ? left.apply("%", natural ? right : right.union(right.negate()))
              : Interval.ANY;
      case SHIFT_RIGHT -> left.union(Interval.of(natural ? 0 : -1, 0));
      default -> Interval.ANY;
    };
  }

  private Interval deeper(Supplier<Interval> search) {
    depth += DEEPEST / 10;
    Interval found = depth > DEEPEST ? Interval.ANY : search.get();
    depth -= DEEPEST / 10;
    return found;
  }

  /** For a variable, a field or the result of a function. */
  private Interval ofSubject(Object subject, Type type) {
    Interval interval = known.get(subject);
    if (interval != null) {
      return interval;
    }
    Interval whole = Interval.of(type);
    // What depends on itself finds the widest bounds here.
    known.put(subject, whole);
    Driver.Count count =
        subject instanceof Variable variable ? conditions.counts.get(variable) : null;
    List<Expr> values = conditions.values.getOrDefault(subject, List.of());
    if (conditions.unknown.contains(subject)
        || depth > DEEPEST
        || (count == null
            ? values.isEmpty()
            : !values.isEmpty() || count.mode() == Driver.Count.Mode.LIVE_EXISTING)) {
      return whole;
    }
    depth++;
    interval = (count == null ? ofValues(subject, values) : ofCounter(count)).intersect(whole);
    depth--;
    known.put(subject, interval.isEmpty() ? whole : interval);
    return interval.isEmpty() ? whole : interval;
  }

  /** A step that cannot wrap around moves only one of the bounds. */
  private Interval ofValues(Object subject, List<Expr> values) {
    Interval given = Interval.NOTHING;
    Interval stepped = Interval.NOTHING;
    boolean rises = false;
    boolean falls = false;
    for (Expr value : values) {
      Interval step =
          value instanceof Expr.Binary sum
                  && sum.left() instanceof Expr.Read read
                  && read.variable() == subject
                  && Conditions.isWhole(sum)
                  && exactly(sum).isWithin(Interval.of(sum.type()))
              ? sum.operator() == Operator.ADD
                  ? of(sum.right())
                  : sum.operator() == Operator.SUBTRACT ? of(sum.right()).negate() : null
              : null;
      if (step == null) {
        given = given.union(of(value));
      } else {
        stepped = stepped.union(of(value));
        rises |= step.high().signum() > 0;
        falls |= step.low().signum() < 0;
      }
    }
    Interval all = given.union(stepped);
    return new Interval(falls ? all.low() : given.low(), rises ? all.high() : given.high(), true);
  }

  private Interval ofCounter(Driver.Count count) {
    OfCount bounds = of(count);
    Interval reached = bounds.from.union(bounds.to);
    String strictness = count.mode() == Driver.Count.Mode.INCLUSIVE ? "=" : "";
    if (count.mode().isLive()) {
      // The test sees the counter after its last step too.
      Interval all = reached.union(bounds.to.plus(bounds.step));
      boolean fits = all.isWithin(Interval.of(count.counter().type()));
      return !fits
          ? Interval.ANY
          : bounds.step.isPositive() ? all.intersect(bounds.from.leftOf(">=")) : all;
    } else if (bounds.step.isPositive()) {
      return bounds.from.leftOf(">=").intersect(bounds.to.leftOf("<" + strictness));
    }
    return bounds.step.isNegative()
        ? bounds.from.leftOf("<=").intersect(bounds.to.leftOf(">" + strictness))
        : reached;
  }
}
