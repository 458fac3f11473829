package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The module {@code re}, on Java's regular expressions. */
@Effect(Effect.Kind.NONE)
public final class Regexes {
  private Regexes() {}

  /** Compiles a pattern. Unlike in Java, {@code [} and {@code &} are plain inside a class. */
  public static Pattern compile(String pattern) {
    StringBuilder translated = new StringBuilder();
    boolean inClass = false;
    boolean escaped = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (!escaped && inClass && (c == '[' || c == '&')) {
        translated.append('\\');
      } else if (!escaped && (c == '[' || c == ']')) {
        inClass = c == '[';
      }
      escaped = !escaped && c == '\\';
      translated.append(c);
    }
    try {
      return Pattern.compile(translated.toString());
    } catch (PatternSyntaxException e) {
      throw new ValueError("‘" + pattern + "’ is not a regular expression");
    }
  }

  /** Returns the first match, or null. */
  public static @Nullable MatchResult search(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher : null;
  }

  /** Returns the match of the whole text, or null. */
  public static @Nullable MatchResult match(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? matcher : null;
  }

  /** Returns all matches. */
  public static List<MatchResult> findMatches(Pattern pattern, String text) {
    return new ArrayList<>(pattern.matcher(text).results().toList());
  }

  /** Returns the text of each match, or of its first group if the pattern has groups. */
  public static List<String> findStrings(Pattern pattern, String text) {
    return Lists.map(
        findMatches(pattern, text), match -> group(match, Math.min(match.groupCount(), 1)));
  }

  /** Returns the text of a group; nothing if it took no part in the match. */
  public static String group(MatchResult match, int group) {
    return Objects.requireNonNullElse(match.group(group), "");
  }

  /** Returns the fields between the matches. */
  public static List<String> split(String text, Pattern delimiter) {
    return Lists.of(delimiter.split(text, -1));
  }

  /** Replaces every match; {@code $1} in the replacement is a group, {@code $&} the match. */
  public static String replace(String text, Pattern pattern, String replacement) {
    String escaped = replacement.replace("\\", "\\\\").replace("$&", "$0");
    return pattern.matcher(text).replaceAll(escaped.replaceAll("\\$\\$|\\$(?!\\d)", "\\\\\\$"));
  }

  /** Replaces every match with what a function makes of it. */
  @Effect(Effect.Kind.CALLBACK)
  public static String replaceWith(
      String text, Pattern pattern, Function<MatchResult, String> replacement) {
    return pattern.matcher(text).replaceAll(m -> Matcher.quoteReplacement(replacement.apply(m)));
  }
}
