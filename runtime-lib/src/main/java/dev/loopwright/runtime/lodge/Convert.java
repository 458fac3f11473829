package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.FloatText;

/** Lodge's conversions from text to other types. */
@Effect(Effect.Kind.NONE)
public final class Convert {
  private Convert() {}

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
    if (!text.strip().matches(FloatText.DECIMAL)) {
      throw notA("Float", text);
    }
    return Double.parseDouble(text.strip());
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

  private static ProgramError notA(String type, String text) {
    return new ProgramError("cannot convert " + Values.quoted(text) + " to " + type);
  }
}
