package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.common.Sequences;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Nougaro's comparisons. An int and a float compare exactly, however large they are. */
@Effect(Effect.Kind.NONE)
public final class Compare {
  private Compare() {}

  /** {@code left == right}: lists by their elements, objects by their class and attributes. */
  public static boolean equal(@Nullable Object left, @Nullable Object right) {
    if (left instanceof String) {
      return left.equals(right);
    } else if (Values.isNum(left)) {
      return Values.isNum(right) && difference(left, right) == 0;
    } else if (left instanceof List<?> first && right instanceof List<?> second) {
      return Sequences.equal(first, second, Compare::equal);
    } else if (left instanceof Instance first && right instanceof Instance second) {
      return first.hasSameState(second);
    }
    return Objects.equals(left, right);
  }

  /** {@code left < right}. */
  public static boolean less(@Nullable Object left, @Nullable Object right) {
    return order("<", left, right) < 0;
  }

  /** {@code left <= right}. */
  public static boolean lessOrEqual(@Nullable Object left, @Nullable Object right) {
    return order("<=", left, right) <= 0;
  }

  /** {@code left > right}. */
  public static boolean greater(@Nullable Object left, @Nullable Object right) {
    return order(">", left, right) > 0;
  }

  /** {@code left >= right}. */
  public static boolean greaterOrEqual(@Nullable Object left, @Nullable Object right) {
    return order(">=", left, right) >= 0;
  }

  /** {@code value in container}. A str holds a value when it holds that value's text. */
  public static boolean isIn(@Nullable Object value, @Nullable Object container) {
    if (container instanceof List<?> list) {
      for (Object element : list) {
        if (equal(value, element)) {
          return true;
        }
      }
      return false;
    } else if (container instanceof String text) {
      if (value == null || value instanceof Marker) {
        return Text.toLower(text).contains(Text.toLower(Values.str(value)));
      } else if (Values.isNum(value) || value instanceof String || value instanceof List) {
        return text.contains(Values.str(value));
      }
    }
    throw Errors.illegal("in", value, container);
  }

  /** The order of {@code sort}, in which lists also compare, element by element. */
  static int forSorting(@Nullable Object left, @Nullable Object right) {
    if (left instanceof List<?> first && right instanceof List<?> second) {
      return Sequences.compare(first, second, (a, b) -> equal(a, b) ? 0 : forSorting(a, b));
    } else if (left instanceof String != right instanceof String) {
      throw Errors.illegal("sort", left, right);
    }
    return (int) Math.signum(order("sort", left, right));
  }

  /** Has the sign of {@code left - right}, or is NaN when every comparison is false. */
  private static double order(String operator, @Nullable Object left, @Nullable Object right) {
    if (left instanceof String first) {
      return right instanceof String second ? byCodePoint(first, second) : Double.NaN;
    } else if (Values.isNum(left) && Values.isNum(right)) {
      return difference(left, right);
    }
    throw Errors.illegal(operator, left, right);
  }

  private static int byCodePoint(String left, String right) {
    for (int i = 0; i < left.length() && i < right.length(); i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return left.codePointAt(i) - right.codePointAt(i);
      }
    }
    return left.length() - right.length();
  }

  private static double difference(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Long first && right instanceof Long second) {
      return Long.compare(first, second);
    } else if (left instanceof Double first) {
      if (right instanceof Double second) {
        return first.doubleValue() == second.doubleValue() ? 0 : first - second;
      }
      return -difference(right, left);
    }
    Whole whole = Expect.whole(left);
    if (right instanceof Double second) {
      if (!Double.isFinite(second)) {
        return -second;
      }
      int wholeParts = whole.compareTo(Convert.toInt(second));
      return wholeParts != 0 ? wholeParts : -(second % 1);
    }
    return whole.compareTo(Expect.whole(right));
  }
}
