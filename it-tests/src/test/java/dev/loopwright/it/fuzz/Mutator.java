package dev.loopwright.it.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes small changes to a program. Most keep to the shape of a program, since what gets past the
 * parser is what tests inference and the passes.
 */
final class Mutator {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"\\n]*\"|‘[^’\\n]*’|\\d+\\.\\d+|\\w+|[-+*/%<>=!&|:.^]+| +|[\\s\\S]");

  /** Looks ahead, so that it also finds calls within calls: what is assigned, printed or called. */
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?:= |ITZ | R |VISIBLE |[(, ](?=\\w*[(\\[]))(?=((?<=[(, ])\\w*[(\\[][^()\\n]*[)\\]]|[^;\\n]+))");

  private static final List<String> EXTREMES =
      List.of(
          "0",
          "-1",
          "255",
          "256",
          "2147483647",
          "2147483648",
          "-2147483648",
          "9223372036854775807",
          "9223372036854775808",
          "99999999999999999999999",
          "0.0",
          "1e999",
          "\"\"",
          "''",
          "[]",
          "()",
          "{}",
          "\"",
          "'",
          "\\",
          "\t",
          "\r",
          "\0",
          "\u00a0",
          "é",
          "😀",
          "*/",
          "\\u000a",
          "$L");

  private static final List<String> JAVA_WORDS =
      List.of(
          "System String List Math Loops java dev args main equals toString goto value".split(" "));

  private final String donor;
  private final Random random;

  /**
   * @param donor another program of the dialect, to borrow lines and tokens from
   */
  Mutator(String donor, Random random) {
    this.donor = donor;
    this.random = random;
  }

  static List<String> tokensOf(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  static List<String> linesOf(String text) {
    return text.lines().map(line -> line + "\n").toList();
  }

  String mutantOf(String original) {
    String program = original;
    do {
      program = program.isBlank() ? original : mutate(program);
    } while (random.nextInt(3) == 0);
    return program;
  }

  private String mutate(String program) {
    boolean byLine = random.nextInt(3) == 0;
    List<String> parts = new ArrayList<>(byLine ? linesOf(program) : tokensOf(program));
    int at = random.nextInt(parts.size());
    if (byLine) {
      changeLine(parts, at);
    } else {
      changeToken(parts, at);
    }
    return String.join("", parts);
  }

  private void changeLine(List<String> lines, int at) {
    String indent = indentOf(lines.get(at));
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, lines.get(at));
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      case 3 -> lines.add(at, indent + any(linesOf(donor)).stripLeading());
      case 4, 5 -> lines.addAll(at, runOf(lines, indent));
      default -> lines.add(at, indent + any(lines).stripLeading());
    }
  }

  /** A line with those indented under it and perhaps one that closes them, at another indent. */
  private List<String> runOf(List<String> lines, String indent) {
    int start = random.nextInt(lines.size());
    String own = indentOf(lines.get(start));
    int end = start + 1;
    while (end < lines.size() && indentOf(lines.get(end)).length() > own.length()) {
      end++;
    }
    return lines.subList(start, Math.min(lines.size(), end + random.nextInt(2))).stream()
        .map(line -> line.replaceFirst("^" + own, indent))
        .toList();
  }

  private static String indentOf(String line) {
    return line.replaceFirst("(?s)[^ \\t].*", "");
  }

  private void changeToken(List<String> tokens, int at) {
    switch (random.nextInt(21)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, any(tokens));
      case 2 -> tokens.subList(at, tokens.size()).clear();
      case 3 -> tokens.set(at, any(EXTREMES));
      case 4, 5 -> replaceAlike(tokens, Mutator::isOperator, tokensOf(donor));
      case 6 -> replaceAlike(tokens, Mutator::isOperand, tokensOf(donor));
      case 7, 8 -> replaceOne(tokens, Mutator::isLiteral, any(EXTREMES.subList(0, 17)));
      case 9, 10 -> replaceAlike(tokens, Mutator::isLiteral, tokensOf(donor));
      case 11, 12, 13, 14, 15 ->
          replaceOne(tokens, Mutator::isOperand, expressionOf(String.join("", tokens)));
      case 16, 17 -> rename(tokens);
      default -> replaceAlike(tokens, Mutator::isOperand, tokens);
    }
  }

  private void rename(List<String> tokens) {
    List<String> words =
        tokens.stream().filter(token -> Character.isLetter(token.charAt(0))).distinct().toList();
    if (!words.isEmpty()) {
      Collections.replaceAll(tokens, any(words), any(JAVA_WORDS));
    }
  }

  private String expressionOf(String program) {
    List<String> found = EXPRESSION.matcher(program).results().map(each -> each.group(1)).toList();
    return found.isEmpty() ? "0" : any(found);
  }

  private void replaceAlike(List<String> tokens, Predicate<String> kind, List<String> spares) {
    List<String> alike = spares.stream().filter(kind).toList();
    if (!alike.isEmpty()) {
      replaceOne(tokens, kind, any(alike));
    }
  }

  private void replaceOne(List<String> tokens, Predicate<String> kind, String replacement) {
    List<Integer> places =
        IntStream.range(0, tokens.size()).filter(i -> kind.test(tokens.get(i))).boxed().toList();
    if (!places.isEmpty()) {
      tokens.set(any(places), replacement);
    }
  }

  private static boolean isOperator(String token) {
    return "-+*/%<>=!&|^".indexOf(token.charAt(0)) >= 0;
  }

  private static boolean isLiteral(String token) {
    return "0123456789\"‘".indexOf(token.charAt(0)) >= 0;
  }

  private static boolean isOperand(String token) {
    return isLiteral(token) || Character.isLetter(token.charAt(0));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
