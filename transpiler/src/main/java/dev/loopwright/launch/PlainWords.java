package dev.loopwright.launch;

import dev.loopwright.runtime.ProgramError;
import java.io.UncheckedIOException;
import java.util.ConcurrentModificationException;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Says what went wrong to somebody who wrote no Java. */
final class PlainWords {
  private static final Pattern INDEX =
      Pattern.compile("(?i)index:? (-?\\d+)(?: out of bounds for length|, size:|, ?length) (\\d+)");
  private static final Pattern EXPLAINED_INDEX = Pattern.compile("Index -?\\d+: (.+)");
  private static final Pattern LONE_INDEX = Pattern.compile("out of range: (-?\\d+)$");
  private static final Pattern QUOTED = Pattern.compile("\"(.*)\"");
  private static final Pattern JAVA_TALK = Pattern.compile("java\\.|BigInteger|Exception|null");

  private PlainWords() {}

  static String describe(Throwable error) {
    String message = Objects.toString(error.getLocalizedMessage(), "");
    if (error instanceof ProgramError && !message.isEmpty()) {
      return message;
    } else if (!error.getClass().getName().startsWith("java.")) {
      String name = error.getClass().getSimpleName();
      return "uncaught " + name + (message.isEmpty() ? "" : ": " + message);
    } else if (error instanceof StackOverflowError) {
      return "the calls nest too deeply; does a recursion never end?";
    } else if (error instanceof OutOfMemoryError) {
      return "the program ran out of memory";
    } else if (error instanceof ArithmeticException) {
      return arithmetic(message.toLowerCase(Locale.ROOT));
    } else if (error instanceof IndexOutOfBoundsException) {
      return index(message);
    } else if (error instanceof NumberFormatException) {
      Matcher text = QUOTED.matcher(message);
      return (text.find() ? "`" + text.group(1) + "`" : "the text") + " is not a valid number";
    } else if (error instanceof NegativeArraySizeException) {
      return "a size cannot be negative";
    } else if (error instanceof NullPointerException) {
      return "a value is needed here, but there is none";
    } else if (error instanceof ClassCastException || error instanceof ArrayStoreException) {
      return "a value has the wrong type for this operation";
    } else if (error instanceof ConcurrentModificationException) {
      return "a collection changed while a loop ran over it";
    } else if (error instanceof NoSuchElementException) {
      return "there is no such element";
    } else if (error instanceof PatternSyntaxException syntax) {
      return "the regular expression is wrong: " + syntax.getDescription();
    } else if (error instanceof IllegalFormatException) {
      return "the format does not fit its values";
    } else if (error instanceof UncheckedIOException) {
      return "reading or writing failed" + detail(message.replaceFirst("^java\\.\\S+: ", ""));
    } else if (error instanceof IllegalArgumentException) {
      return "a value is not allowed here" + detail(message);
    } else if (error instanceof AssertionError) {
      return "an assertion failed" + detail(message);
    }
    return "this operation is not possible" + detail(message);
  }

  private static String arithmetic(String message) {
    if (message.contains("zero") || message.contains("undefined")) {
      return "division by zero";
    } else if (message.contains("overflow") || message.contains("range")) {
      return "the number is too large";
    }
    return "the calculation has no result" + detail(message.replace("biginteger: ", ""));
  }

  private static String index(String message) {
    Matcher explained = EXPLAINED_INDEX.matcher(message);
    if (explained.matches()) {
      return explained.group(1);
    }
    Matcher both = INDEX.matcher(message);
    if (both.find()) {
      return "index " + both.group(1) + " is out of range for a length of " + both.group(2);
    }
    Matcher lone = LONE_INDEX.matcher(message);
    return (lone.find() ? "index " + lone.group(1) : "an index") + " is out of range";
  }

  private static String detail(String message) {
    return message.isEmpty() || JAVA_TALK.matcher(message).find() ? "" : ": " + message;
  }
}
