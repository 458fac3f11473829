package dev.loopwright.runtime.elevenl;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@link Time} by the directives of C's {@code strptime}. */
final class TimeReader {
  private static final Pattern ZONE = Pattern.compile("Z|[+-]\\d\\d(:?\\d\\d)?");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

  private final String text;
  private int at;
  private int year = 1900;
  private int month = 1;
  private int day = 1;
  private int dayOfYear;
  private int hour;
  private int minute;
  private int second;
  private boolean hasTwelveHours;
  private boolean isAfternoon;
  private ZoneId zone = ZoneId.systemDefault();

  TimeReader(String text) {
    this.text = text;
  }

  Time read(String format) {
    try {
      match(format);
      skipSpaces();
      require(at == text.length());
      LocalDate date =
          dayOfYear > 0 ? LocalDate.ofYearDay(year, dayOfYear) : LocalDate.of(year, month, day);
      LocalDateTime local =
          date.atTime(hasTwelveHours ? hour % 12 + (isAfternoon ? 12 : 0) : hour, minute);
      return new Time(local.atZone(zone).toInstant().plusSeconds(second));
    } catch (DateTimeException e) {
      throw new ValueError("\"" + text + "\" is no time in the format \"" + format + "\"");
    }
  }

  private void match(String format) {
    Matcher directive = TimeDirectives.DIRECTIVE.matcher(format);
    int next = 0;
    while (next < format.length()) {
      if (directive.region(next, format.length()).lookingAt()) {
        field(directive.group(2).charAt(0));
        next = directive.end();
      } else {
        literal(format.charAt(next++));
      }
    }
  }

  private void literal(char wanted) {
    if (Character.isWhitespace(wanted)) {
      skipSpaces();
    } else {
      require(at < text.length() && text.charAt(at++) == wanted);
    }
  }

  private void field(char letter) {
    switch (letter) {
      case '%' -> literal('%');
      case 'a', 'A' -> name(DayOfWeek.values());
      case 'b', 'B' -> month = name(Month.values()) + 1;
      case 'd', 'e' -> day = number(1, 31);
      case 'H' -> hour = number(0, 23);
      case 'I' -> {
        hour = number(1, 12);
        hasTwelveHours = true;
      }
      case 'j' -> dayOfYear = number(1, 366);
      case 'm' -> month = number(1, 12);
      case 'M' -> minute = number(0, 59);
      case 'p' -> {
        isAfternoon = skip("PM");
        require(isAfternoon || skip("AM"));
      }
      case 'S' -> second = number(0, 61);
      case 'u', 'w' -> number(0, 7);
      case 'y' -> year = 1969 + (number(0, 99) + 31) % 100;
      case 'Y' -> year = number(0, 9999);
      case 'z' -> zone = ZoneOffset.of(take(ZONE));
      case 'Z' -> take(WORD);
      default -> {
        String expansion = TimeDirectives.expansion(letter);
        if (expansion == null) {
          throw new ValueError("a time cannot be read with %" + letter);
        }
        match(expansion);
      }
    }
  }

  /** Takes an English name, or its first three letters, and returns which it is. */
  private int name(Enum<?>[] names) {
    for (int i = 0; i < names.length; i++) {
      if (skip(names[i].name()) || skip(names[i].name().substring(0, 3))) {
        return i;
      }
    }
    throw new DateTimeException("no such name");
  }

  private int number(int least, int most) {
    skipSpaces();
    int number =
        Integer.parseInt(take(Pattern.compile("\\d{1," + String.valueOf(most).length() + "}")));
    require(least <= number && number <= most);
    return number;
  }

  private String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    require(matcher.lookingAt());
    at = matcher.end();
    return matcher.group();
  }

  private boolean skip(String word) {
    boolean found = text.regionMatches(true, at, word, 0, word.length());
    at += found ? word.length() : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new DateTimeException("no match");
    }
  }
}
