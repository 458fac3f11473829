package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Input;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** LOLCODE's casts and comparisons, and {@code GIMMEH}. */
@Effect(Effect.Kind.NONE)
public final class Lol {
  private Lol() {}

  /** {@code MAEK value A TROOF}: only NOOB, zero, the empty YARN and FAIL are FAIL. */
  public static boolean troof(@Nullable Object value) {
    if (value instanceof Boolean troof) {
      return troof;
    } else if (value instanceof Long numbr) {
      return numbr != 0;
    } else if (value instanceof Float numbar) {
      return Numbars.different(numbar, 0);
    } else if (value instanceof String yarn) {
      return !yarn.isEmpty();
    } else if (value == null) {
      return false;
    } else if (value instanceof Number number) {
      return troof(ownNumber(number));
    }
    throw cannotCast(value, "TROOF");
  }

  /** {@code MAEK value A NUMBR}. A YARN gives the number that it starts with, or 0. */
  public static long numbr(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.longValue();
    } else if (value instanceof String yarn) {
      return Numerals.parseNumbr(yarn);
    } else if (value instanceof Boolean troof) {
      return troof ? 1 : 0;
    } else if (value == null) {
      return 0;
    }
    throw cannotCast(value, "NUMBR");
  }

  /** {@code MAEK value A NUMBAR}. A YARN gives the number that it starts with, or 0. */
  public static float numbar(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.floatValue();
    } else if (value instanceof String yarn) {
      return Numerals.parseNumbar(yarn);
    } else if (value instanceof Boolean || value == null) {
      return (float) numbr(value);
    }
    throw cannotCast(value, "NUMBAR");
  }

  /** {@code MAEK value A YARN}: as {@link #text}, but NOOB gives the empty YARN. */
  public static String yarn(@Nullable Object value) {
    return value == null ? "" : text(value);
  }

  /** A value as {@code VISIBLE} and {@code SMOOSH} spell it. A NUMBAR is cut to two decimals. */
  public static String text(@Nullable Object value) {
    if (value instanceof String || value instanceof Long) {
      return value.toString();
    } else if (value instanceof Float numbar) {
      return Numerals.format(numbar);
    } else if (value instanceof Number number) {
      return text(ownNumber(number));
    }
    throw cannotCast(value, "YARN");
  }

  /** An operand of arithmetic, which must not be NOOB. */
  public static <T> T notNoob(@Nullable T value) {
    if (value == null) {
      throw cannotCast(null, "number");
    }
    return value;
  }

  /** The value as a BUKKIT, which it must be. */
  public static Bukkit bukkit(@Nullable Object value) {
    if (value instanceof Bukkit bukkit) {
      return bukkit;
    }
    throw new ProgramError(describe(value) + " has no slots; only a BUKKIT does");
  }

  /** A BUKKIT that has a class of its own, which must not be NOOB. */
  public static <T> T present(@Nullable T bukkit) {
    if (bukkit == null) {
      throw new ProgramError("NOOB has no slots; only a BUKKIT does");
    }
    return bukkit;
  }

  /** The value as a function, which it must be. */
  public static Funkshun funkshun(@Nullable Object value) {
    if (value instanceof Funkshun function) {
      return function;
    }
    throw new ProgramError(describe(value) + " cannot be called; only a function can");
  }

  /** The value as a file, which it must be. */
  public static Stdio file(@Nullable Object value) {
    if (value instanceof Stdio file) {
      return file;
    }
    throw new ProgramError(describe(value) + " is not a file from STDIO'Z OPEN");
  }

  /** {@code BOTH SAEM}. Only NUMBRs and NUMBARs compare across types. */
  public static boolean same(@Nullable Object left, @Nullable Object right) {
    return areInexact(left, right)
        ? Numbars.same(numbar(left), numbar(right))
        : Objects.equals(own(left), own(right));
  }

  /** {@code DIFFRINT}. */
  public static boolean different(@Nullable Object left, @Nullable Object right) {
    return areInexact(left, right)
        ? Numbars.different(numbar(left), numbar(right))
        : !Objects.equals(own(left), own(right));
  }

  /** What {@code BOTH OF} and {@code WON OF} combine: a NUMBR's bits, else the TROOF as 0 or 1. */
  public static long bits(@Nullable Object value) {
    if (own(value) instanceof Long numbr) {
      return numbr;
    }
    return troof(value) ? 1 : 0;
  }

  /** Whether the value ends a loop: NOOB and the empty YARN do. */
  public static boolean isNull(@Nullable Object value) {
    return value == null || "".equals(value);
  }

  /** {@code GIMMEH}: the next line of input, or the empty YARN at its end. */
  @Effect(Effect.Kind.WORLD)
  public static String gimmeh() {
    return Input.standard().readLine();
  }

  /** Java code may pass any number, such as an {@code int}, which counts as a NUMBR or a NUMBAR. */
  static Number ownNumber(Number number) {
    if (number instanceof Long || number instanceof Float) {
      return number;
    } else if (number instanceof Double) {
      return number.floatValue();
    }
    return number.longValue();
  }

  static @Nullable Object own(@Nullable Object value) {
    return value instanceof Number number ? ownNumber(number) : value;
  }

  static String describe(@Nullable Object value) {
    if (value == null) {
      return "NOOB";
    } else if (own(value) instanceof Long) {
      return "a NUMBR";
    } else if (value instanceof Number) {
      return "a NUMBAR";
    } else if (value instanceof Boolean) {
      return "a TROOF";
    } else if (value instanceof String) {
      return "a YARN";
    } else if (value instanceof Bukkit) {
      return "a BUKKIT";
    }
    return value instanceof Stdio ? "a file" : "a function";
  }

  private static boolean areInexact(@Nullable Object left, @Nullable Object right) {
    return left instanceof Number
        && right instanceof Number
        && (own(left) instanceof Float || own(right) instanceof Float);
  }

  private static ProgramError cannotCast(@Nullable Object value, String type) {
    return new ProgramError(describe(value) + " cannot be used as a " + type);
  }
}
