package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on values whose types are known only at run time. Two NUMBRs give a NUMBR, and
 * anything else a NUMBAR. A TROOF counts as 0 or 1, and a YARN as a NUMBAR if it has a point, else
 * a NUMBR.
 */
@Effect(Effect.Kind.NONE)
public final class Maths {
  private Maths() {}

  /** {@code SUM OF left AN right}. */
  public static Number sum(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return a + b;
    }
    return x.floatValue() + y.floatValue();
  }

  /** {@code DIFF OF left AN right}. */
  public static Number diff(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return a - b;
    }
    return x.floatValue() - y.floatValue();
  }

  /** {@code PRODUKT OF left AN right}. */
  public static Number produkt(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return a * b;
    }
    return x.floatValue() * y.floatValue();
  }

  /** {@code QUOSHUNT OF left AN right}. */
  public static Number quoshunt(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return a / nonZero(b);
    }
    return Numbars.divide(x.floatValue(), y.floatValue());
  }

  /** {@code MOD OF left AN right}. */
  public static Number mod(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return a % nonZero(b);
    }
    return Numbars.remainder(x.floatValue(), y.floatValue());
  }

  /** {@code BIGGR OF left AN right}. */
  public static Number biggr(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return Math.max(a, b);
    }
    return Math.max(x.floatValue(), y.floatValue());
  }

  /** {@code SMALLR OF left AN right}. */
  public static Number smallr(@Nullable Object left, @Nullable Object right) {
    Number x = number(left);
    Number y = number(right);
    if (x instanceof Long a && y instanceof Long b) {
      return Math.min(a, b);
    }
    return Math.min(x.floatValue(), y.floatValue());
  }

  /** {@code BOTH SAEM left AN BIGGR OF left AN right}. */
  public static boolean atLeast(@Nullable Object left, @Nullable Object right) {
    return Lol.same(left, biggr(left, right));
  }

  /** {@code BOTH SAEM left AN SMALLR OF left AN right}. */
  public static boolean atMost(@Nullable Object left, @Nullable Object right) {
    return Lol.same(left, smallr(left, right));
  }

  /** {@code DIFFRINT left AN BIGGR OF left AN right}. */
  public static boolean less(@Nullable Object left, @Nullable Object right) {
    return Lol.different(left, biggr(left, right));
  }

  /** {@code DIFFRINT left AN SMALLR OF left AN right}. */
  public static boolean greater(@Nullable Object left, @Nullable Object right) {
    return Lol.different(left, smallr(left, right));
  }

  /** The value as the operand beside a NUMBAR. */
  public static float inexact(@Nullable Object value) {
    return number(value).floatValue();
  }

  /** The value as an operand: a {@code Long} or a {@code Float}. */
  public static Number number(@Nullable Object value) {
    if (value instanceof Number number) {
      return Lol.ownNumber(number);
    } else if (value instanceof String yarn && yarn.contains(".")) {
      return Lol.numbar(yarn);
    } else if (value instanceof String || value instanceof Boolean) {
      return Lol.numbr(value);
    }
    throw new ProgramError(Lol.describe(value) + " cannot be used as a number");
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw new ProgramError("division by zero");
    }
    return divisor;
  }
}
