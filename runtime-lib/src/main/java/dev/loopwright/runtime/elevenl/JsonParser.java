package dev.loopwright.runtime.elevenl;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps, lists, strings, {@link BigDecimal}s, booleans and nulls. */
final class JsonParser {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d{1,9})?");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{4}");
  static final String ESCAPES = "\"\\bfnrt/";
  static final String ESCAPED = "\"\\\b\f\n\r\t/";

  private final String text;
  private int at;

  JsonParser(String text) {
    this.text = text;
    this.at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  @Nullable Object whole() {
    Object value = value(0);
    skipSpaces();
    if (at < text.length()) {
      throw expected("the end");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    if (depth > Json.DEEPEST) {
      throw expected("at most " + Json.DEEPEST + " levels");
    } else if (take("{")) {
      return object(depth);
    } else if (take("[")) {
      return array(depth);
    } else if (take("\"")) {
      return string();
    } else if (take("true")) {
      return true;
    } else if (take("false")) {
      return false;
    }
    return take("null") ? null : new BigDecimal(match(NUMBER, "a value"));
  }

  private Map<String, @Nullable Object> object(int depth) {
    Map<String, @Nullable Object> members = new HashMap<>();
    if (!take("}")) {
      do {
        require("\"", "a name in quotes");
        String name = string();
        require(":", "`:`");
        members.put(name, value(depth + 1));
      } while (take(","));
      require("}", "`,` or `}`");
    }
    return members;
  }

  private List<@Nullable Object> array(int depth) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (!take("]")) {
      do {
        elements.add(value(depth + 1));
      } while (take(","));
      require("]", "`,` or `]`");
    }
    return elements;
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    while (at < text.length() && text.charAt(at) >= ' ') {
      char next = text.charAt(at++);
      if (next == '"') {
        return string.toString();
      }
      string.append(next == '\\' ? escape() : next);
    }
    throw expected("a closing quote");
  }

  private char escape() {
    if (text.startsWith("u", at)) {
      at++;
      return (char) Integer.parseInt(match(HEX, "four hexadecimal digits"), 16);
    }
    int index = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
    if (index < 0) {
      throw expected("an escape");
    }
    at++;
    return ESCAPED.charAt(index);
  }

  private String match(Pattern pattern, String what) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      throw expected(what);
    }
    at = matcher.end();
    return matcher.group();
  }

  private void require(String word, String what) {
    if (!take(word)) {
      throw expected(what);
    }
  }

  private boolean take(String word) {
    skipSpaces();
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private ValueError expected(String what) {
    long line = 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
    int column = at - text.lastIndexOf('\n', at - 1);
    return new ValueError(
        "expected " + what + " at line " + line + ", column " + column + " of the JSON");
  }
}
