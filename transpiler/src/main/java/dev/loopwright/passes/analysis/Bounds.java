package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bounds the values of whole numbers, to prove that a loop's counter cannot wrap around. */
public final class Bounds {
  /** The values from low to high, both included. */
  public record Interval(long low, long high) {
    public static Interval of(Type type) {
      return switch ((Primitive) type.underlying()) {
        case BYTE -> new Interval(Byte.MIN_VALUE, Byte.MAX_VALUE);
        case SHORT -> new Interval(Short.MIN_VALUE, Short.MAX_VALUE);
        case CHAR -> new Interval(0, Character.MAX_VALUE);
        case INT -> new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);
        default -> new Interval(Long.MIN_VALUE, Long.MAX_VALUE);
      };
    }

    Interval union(Interval other) {
      return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    public boolean contains(Interval other) {
      return low <= other.low && other.high <= high;
    }
  }

  /** The JVM makes no array, and so no list or string, longer than this. */
  private static final Interval LENGTH = new Interval(0, Integer.MAX_VALUE - 2);

  /** Holds the square root of any {@code int}, rounded either way. */
  private static final Interval ROOT = new Interval(0, 46_341);

  private final Map<Variable, List<Expr>> values = new HashMap<>();
  private final Map<Variable, Driver.Count> counters = new HashMap<>();
  private final Set<Variable> assigned = new HashSet<>();
  private final Map<Variable, Interval> known = new HashMap<>();

  public Bounds(Program program) {
    for (Stmt code : program.optimises() ? program.allCode() : List.<Stmt>of()) {
      assigned.addAll(Uses.of(code).assigned());
      Trees.forEachStmt(code, this::record);
      Trees.forEachExpr(code, this::record);
    }
  }

  private void record(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare && declare.value() != null) {
      values.put(declare.variable(), List.of(declare.value()));
    } else if (stmt instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Count count
        && !count.mode().isLive()) {
      counters.put(count.counter(), count);
    }
  }

  /** A method made from a template is made for the calls in the program. */
  private void record(Expr expr) {
    if (expr instanceof Expr.Call call
        && call.function().is(Function.Trait.FROM_TEMPLATE)
        && call.function().owner() == null) {
      for (int i = 0; i < call.arguments().size(); i++) {
        values
            .computeIfAbsent(call.function().parameters().get(i), key -> new ArrayList<>())
            .add(call.arguments().get(i));
      }
    }
  }

  /** The bounds of an expression of a primitive type. */
  public Interval of(Expr expr) {
    Interval whole = Interval.of(expr.type());
    if (!Typed.primitiveOf(expr).isIntegral()) {
      return whole;
    }
    try {
      Interval found = compute(expr);
      return found != null && whole.contains(found) ? found : whole;
    } catch (ArithmeticException overflow) {
      return whole;
    }
  }

  private @Nullable Interval compute(Expr expr) {
    Long constant = Constants.wholeValueOf(expr);
    if (constant != null) {
      return new Interval(constant, constant);
    } else if (expr instanceof Expr.Read read) {
      return of(read.variable());
    } else if (expr instanceof Expr.Cast cast && isRootOfInt(cast.operand())) {
      return ROOT;
    } else if (expr instanceof Expr.Cast cast
        && cast.operand().type().underlying() instanceof Primitive) {
      return of(cast.operand());
    } else if (expr instanceof Expr.Conditional choice
        && choice.then().type().equals(choice.otherwise().type())) {
      return of(choice.then()).union(of(choice.otherwise()));
    } else if (expr instanceof Expr.Binary binary) {
      return apply(binary.operator(), of(binary.left()), of(binary.right()));
    } else if (expr instanceof Expr.LibraryField field && field.name().equals("length")) {
      return LENGTH;
    } else if (expr instanceof Expr.LibraryCall call) {
      return ofCall(call);
    }
    return null;
  }

  private static boolean isRootOfInt(Expr expr) {
    if (!(expr instanceof Expr.LibraryCall call) || call.owner() != Math.class) {
      return false;
    }
    if (call.name().equals("ceil") || call.name().equals("floor")) {
      return isRootOfInt(call.arguments().get(0));
    }
    if (!call.name().equals("sqrt")) {
      return false;
    }
    Expr square = call.arguments().get(0);
    return (square instanceof Expr.Cast cast ? cast.operand() : square).type() == Primitive.INT;
  }

  private @Nullable Interval ofCall(Expr.LibraryCall call) {
    if (LibraryEffects.isMeasure(call)) {
      return LENGTH;
    }
    if (call.owner() != Math.class || call.arguments().size() != 2) {
      return null;
    }
    Interval left = of(call.arguments().get(0));
    Interval right = of(call.arguments().get(1));
    return switch (call.name()) {
      case "min" -> new Interval(Math.min(left.low, right.low), Math.min(left.high, right.high));
      case "max" -> new Interval(Math.max(left.low, right.low), Math.max(left.high, right.high));
      case "floorDiv" ->
          right.low > 0
              ? new Interval(
                  Math.min(Math.floorDiv(left.low, right.low), 0),
                  Math.max(left.high / right.low, 0))
              : null;
      case "floorMod" -> right.low > 0 ? new Interval(0, right.high - 1) : null;
      default -> null;
    };
  }

  private static @Nullable Interval apply(Operator operator, Interval left, Interval right) {
    boolean natural = left.low >= 0 && right.low >= 0;
    return switch (operator) {
      case ADD ->
          new Interval(Math.addExact(left.low, right.low), Math.addExact(left.high, right.high));
      case SUBTRACT ->
          new Interval(
              Math.subtractExact(left.low, right.high), Math.subtractExact(left.high, right.low));
      case MULTIPLY ->
          natural
              ? new Interval(left.low * right.low, Math.multiplyExact(left.high, right.high))
              : null;
      case DIVIDE ->
          right.low > 0
              ? new Interval(Math.min(left.low / right.low, 0), Math.max(left.high / right.low, 0))
              : null;
      case REMAINDER ->
          right.low > 0 ? new Interval(left.low >= 0 ? 0 : 1 - right.high, right.high - 1) : null;
      case BIT_AND -> right.low >= 0 ? new Interval(0, right.high) : null;
      default -> null;
    };
  }

  private Interval of(Variable variable) {
    Interval interval = known.get(variable);
    if (interval == null) {
      interval = Interval.of(variable.type());
      // What depends on itself, through recursion, finds the widest bounds here.
      known.put(variable, interval);
      Driver.Count count = counters.get(variable);
      if (!assigned.contains(variable) && count != null) {
        interval = ofCounter(count);
      } else if (!assigned.contains(variable) && values.containsKey(variable)) {
        interval =
            values.get(variable).stream()
                .map(this::ofValue)
                .reduce(Interval::union)
                .orElse(interval);
      }
      known.put(variable, interval);
    }
    return interval;
  }

  private Interval ofValue(Expr value) {
    return value.type() == Type.Special.NEVER ? new Interval(0, 0) : of(value);
  }

  private Interval ofCounter(Driver.Count count) {
    Interval from = of(count.from());
    Interval to = of(count.to());
    Interval step = of(count.step());
    int excluded = count.mode() == Driver.Count.Mode.EXCLUSIVE && to.high > to.low ? 1 : 0;
    if (step.low > 0) {
      return new Interval(from.low, Math.max(from.low, to.high - excluded));
    }
    return step.high < 0
        ? new Interval(Math.min(from.high, to.low + excluded), from.high)
        : from.union(to);
  }
}
