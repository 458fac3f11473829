package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.FloatText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Spells values as Lodge prints them, and reads numbers back from text. */
@Effect(Effect.Kind.NONE)
public final class Text {

  private Text() {}

  /** Returns the text of any value. Strings and chars are quoted inside containers only. */
  @Effect(Effect.Kind.CALLBACK)
  public static String of(@Nullable Object value) {
    return new Speller(false).spell(value);
  }

  /** Returns the fewest digits that identify the number, with a point or an exponent. */
  public static String of(double value) {
    return FloatText.of(value);
  }

  /** As {@link #of(double)}, for 32 bits. */
  public static String of(float value) {
    return FloatText.of(Double.parseDouble(Float.toString(value)));
  }

  /** As {@link #of(Object)}, where every {@code long} in the value is a {@code ulong}. */
  @Effect(Effect.Kind.CALLBACK)
  public static String ofUnsigned(@Nullable Object value) {
    return new Speller(true).spell(value);
  }

  /** Returns the number with exactly that many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return of(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Reads an {@code int}. Spaces around it do not matter. */
  public static int toInt(String text) {
    return (int) toWhole(text, "int", Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Reads a {@code long}. */
  public static long toLong(String text) {
    return toWhole(text, "long", Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Reads a whole number of the named type, whose limits are given. */
  public static long toWhole(String text, String type, long min, long max) {
    long value;
    try {
      value = Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw notA(type, text);
    }
    if (value < min || value > max) {
      throw notA(type, text);
    }
    return value;
  }

  /** Reads a {@code ulong}. */
  public static long toUnsignedLong(String text) {
    try {
      return Long.parseUnsignedLong(text.strip());
    } catch (NumberFormatException e) {
      throw notA("ulong", text);
    }
  }

  /** Reads a decimal number, with or without a point and an exponent. */
  public static double toDouble(String text) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw notA("Float", text);
    }
    return Double.parseDouble(text);
  }

  /** Reads a whole number as a {@code Long} and any other as a {@code Double}. */
  public static Number toNumber(String text) {
    if (Strings.isInteger(text)) {
      return toLong(text);
    }
    return toDouble(text);
  }

  /** Reads {@code true} or {@code false}. */
  public static boolean toBoolean(String text) {
    return switch (text.strip()) {
      case "true" -> true;
      case "false" -> false;
      default -> throw notA("bool", text);
    };
  }

  /** Returns the only char of the text. */
  public static char toChar(String text) {
    if (text.length() != 1) {
      throw notA("char", text);
    }
    return text.charAt(0);
  }

  static String quoted(@Nullable Object value) {
    return new Speller(false).quote(value);
  }

  private static ProgramError notA(String type, String text) {
    return new ProgramError("cannot convert " + quoted(text) + " to " + type);
  }
}
