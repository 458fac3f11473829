package dev.loopwright.frontend.advice;

import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's text with its comments and the insides of its strings blanked, at the same offsets. */
record BareText(SourceFile file, String text) {
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");

  static BareText of(SourceFile file, Pattern prose) {
    char[] text = file.text().toCharArray();
    Matcher found = prose.matcher(file.text());
    while (found.find()) {
      char blank = found.group(1) == null ? ' ' : '"';
      for (int i = found.start(); i < found.end(); i++) {
        text[i] = text[i] == '\n' ? '\n' : blank;
      }
    }
    return new BareText(file, new String(text));
  }

  int lineStart(int offset) {
    return file.lineStart(offset);
  }

  /** Matches within the line around an offset, without the blanks at its ends. */
  Matcher inLine(Pattern pattern, int offset) {
    int start = lineStart(offset);
    int end = text.indexOf('\n', offset);
    String line = text.substring(start, end < 0 ? text.length() : end).stripTrailing();
    return pattern
        .matcher(text)
        .region(start + line.length() - line.stripLeading().length(), start + line.length());
  }

  int indentAt(int offset) {
    int start = lineStart(offset);
    int end = start;
    while (end < offset && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end - start;
  }

  Span span(MatchResult match) {
    return file.span(match.start(), match.end());
  }

  /** The template, with what the user wrote in place of each group's number. */
  String fill(String template, MatchResult match) {
    return GROUP
        .matcher(template)
        .replaceAll(
            each -> {
              int group = Integer.parseInt(each.group(1));
              return Matcher.quoteReplacement(
                  file.text().substring(match.start(group), match.end(group)));
            });
  }
}
