package dev.loopwright.explain;

import dev.loopwright.dialect.Dialect;
import dev.loopwright.explain.trace.Notation;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a language's text and values look like, from the {@code syntax.properties} beside its
 * dialect's class. A language without such a file is shown plain.
 */
final class Syntax {
  private static final String NEVER = "(?!)";
  private static final String WORD_PART = "[\\p{L}\\p{N}_]";

  /** What a piece of text is, for its colour. */
  enum Style {
    COMMENT,
    STRING,
    KEYWORD,
    NUMBER,
    PLAIN
  }

  /** A stretch of one line. */
  record Piece(String text, Style style) {}

  private final Properties facts = new Properties();

  static Syntax of(Dialect dialect) {
    return new Syntax(dialect.getClass(), "syntax.properties");
  }

  static Syntax ofJava() {
    return new Syntax(Syntax.class, "java.properties");
  }

  private Syntax(Class<?> beside, String file) {
    try (InputStream in = beside.getResourceAsStream(file)) {
      if (in != null) {
        facts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String fact(String key, String otherwise) {
    return facts.getProperty(key, otherwise);
  }

  Notation notation() {
    return new Notation(facts);
  }

  /** The pieces of each line. A comment or a string may run over several. */
  List<List<Piece>> highlight(List<String> lines) {
    String text = String.join("\n", lines);
    List<List<Piece>> highlighted = new ArrayList<>(List.of(new ArrayList<>()));
    Matcher token = tokens().matcher(text);
    int done = 0;
    while (token.find()) {
      add(text.substring(done, token.start()), Style.PLAIN, highlighted);
      for (Style style : Style.values()) {
        if (style != Style.PLAIN && token.start(style.name()) >= 0) {
          add(token.group(), style, highlighted);
        }
      }
      done = token.end();
    }
    add(text.substring(done), Style.PLAIN, highlighted);
    return highlighted.subList(0, lines.size());
  }

  /** The start, end and style of each piece that is not plain, for an editor. */
  List<List<Object>> marksIn(String text) {
    List<List<Object>> marks = new ArrayList<>();
    for (Matcher token = tokens().matcher(text); token.find(); ) {
      for (Style style : Style.values()) {
        if (style != Style.PLAIN && token.start(style.name()) >= 0) {
          marks.add(List.of(token.start(), token.end(), style.name().toLowerCase(Locale.ROOT)));
        }
      }
    }
    return marks;
  }

  private Pattern tokens() {
    String keywords = facts.getProperty("keywords", NEVER).replace(' ', '|');
    return Pattern.compile(
        String.join(
            "|",
            "(?<COMMENT>" + facts.getProperty("comment", NEVER) + ")",
            "(?<STRING>" + facts.getProperty("string", NEVER) + ")",
            "(?<!" + WORD_PART + ")(?<KEYWORD>" + keywords + ")(?!" + WORD_PART + ")",
            "(?<!" + WORD_PART + ")(?<NUMBER>\\d\\w*+(?:\\.\\d\\w*+)?)"));
  }

  private static void add(String text, Style style, List<List<Piece>> lines) {
    String[] parts = text.split("\n", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i > 0) {
        lines.add(new ArrayList<>());
      }
      if (!parts[i].isEmpty()) {
        lines.get(lines.size() - 1).add(new Piece(Text.visible(parts[i]), style));
      }
    }
  }
}
