package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.FloatText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions {@code int}, {@code float}, {@code list} and {@code round}. */
@Effect(Effect.Kind.NONE)
public final class Convert {
  private static final int MOST_DECIMALS = 400;

  private Convert() {}

  /** Converts to an int. A str goes through a float, so it may hold decimals, and be rounded. */
  public static Whole toInt(@Nullable Object value) {
    if (value instanceof String text && isShortNumber(text)) {
      return Whole.of(Long.parseLong(text));
    } else if (Values.isInt(value)) {
      return Expect.whole(value);
    } else if ("True".equals(value) || "False".equals(value) || "null".equals(value)) {
      return Whole.of("True".equals(value) ? 1 : 0);
    }
    double number = toFloat(value, "an int");
    if (!Double.isFinite(number)) {
      throw new ProgramError(FloatText.of(number) + " cannot be converted to an int");
    }
    return Math.abs(number) < 0x1p63
        ? Whole.of((long) number)
        : Whole.of(new BigDecimal(number).toBigInteger());
  }

  /** Whether it is so few digits that a float would hold them exactly. */
  private static boolean isShortNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= 15;
  }

  /** Converts to a float. */
  public static double toFloat(@Nullable Object value) {
    return toFloat(value, "a float");
  }

  private static double toFloat(@Nullable Object value, String goal) {
    if (value == null) {
      return 0;
    } else if (Values.isNum(value)) {
      return Expect.number(value);
    }
    Double number = value instanceof String text ? NumberText.parseFloat(text) : null;
    if (number == null) {
      String what = value instanceof String ? "\"" + value + "\"" : Values.typeName(value);
      throw new ProgramError(what + " cannot be converted to " + goal);
    }
    return number;
  }

  /** Copies a list, or takes another value's text apart. A number's digits become ints. */
  public static List<@Nullable Object> toList(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return Lists.copyOf(list);
    } else if (value instanceof Func || value instanceof Instance || value instanceof Library) {
      throw new ProgramError(Values.typeName(value) + " cannot be converted to a list");
    }
    List<@Nullable Object> parts = Lists.of();
    for (String part : Strings.characters(Values.str(value))) {
      boolean digit = Values.isNum(value) && Character.isDigit(part.charAt(0));
      parts.add(digit ? Long.valueOf(part) : part);
    }
    return parts;
  }

  /** Rounds a number to the nearest int, and a half to the even one. */
  public static Whole round(@Nullable Object number) {
    return Values.isInt(number) ? Expect.whole(number) : toInt(Math.rint(Expect.number(number)));
  }

  /** Rounds to some decimals. Only a float that keeps at least one decimal stays a float. */
  public static Number round(@Nullable Object number, long decimals) {
    if (Values.isInt(number)) {
      BigDecimal exact = new BigDecimal(Expect.whole(number).toBigInteger());
      long scale = Math.max(Math.min(decimals, 0), -exact.precision() - 1L);
      return Whole.of(exact.setScale((int) scale, RoundingMode.HALF_EVEN).toBigInteger());
    }
    double rounded = roundFloat(Expect.number(number), decimals);
    return decimals > 0 ? rounded : toInt(rounded);
  }

  /** Rounds a float to some decimals, going by its exact binary value. */
  public static double roundFloat(double number, long decimals) {
    if (!Double.isFinite(number) || decimals > MOST_DECIMALS) {
      return number;
    }
    int scale = (int) Math.max(decimals, -MOST_DECIMALS);
    double rounded = new BigDecimal(number).setScale(scale, RoundingMode.HALF_EVEN).doubleValue();
    return Math.copySign(rounded, number);
  }
}
