package dev.loopwright.runtime.elevenl;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The directives of C's {@code strftime}. */
final class TimeDirectives {
  /** A directive: a flag for its padding, a modifier that changes nothing here, and its letter. */
  static final Pattern DIRECTIVE = Pattern.compile("%(-?)[EO]?(.)");

  private TimeDirectives() {}

  /** The format that a directive is short for, or null. */
  static @Nullable String expansion(char letter) {
    return switch (letter) {
      case 'c' -> "%a %b %e %T %Y";
      case 'D', 'x' -> "%m/%d/%y";
      case 'F' -> "%Y-%m-%d";
      case 'h' -> "%b";
      case 'n' -> "\n";
      case 'r' -> "%I:%M:%S %p";
      case 'R' -> "%H:%M";
      case 't' -> "\t";
      case 'T', 'X' -> "%H:%M:%S";
      default -> null;
    };
  }

  static String fill(String format, ZonedDateTime time) {
    return DIRECTIVE
        .matcher(format)
        .replaceAll(
            found -> {
              String text = text(found.group(2).charAt(0), time);
              return Matcher.quoteReplacement(
                  text == null
                      ? found.group()
                      : found.group(1).isEmpty() ? text : text.replaceFirst("^[0 ]+(?=.)", ""));
            });
  }

  private static @Nullable String text(char letter, ZonedDateTime time) {
    String expansion = expansion(letter);
    int weekday = time.getDayOfWeek().getValue();
    return switch (letter) {
      case '%' -> "%";
      case 'a' -> pattern("EEE", time);
      case 'A' -> pattern("EEEE", time);
      case 'b' -> pattern("MMM", time);
      case 'B' -> pattern("MMMM", time);
      case 'C' -> twoDigits(Math.floorDiv(time.getYear(), 100));
      case 'd' -> pattern("dd", time);
      case 'e' -> pattern("ppd", time);
      case 'g' -> twoDigits(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100));
      case 'G' -> String.valueOf(time.get(IsoFields.WEEK_BASED_YEAR));
      case 'H' -> pattern("HH", time);
      case 'I' -> pattern("hh", time);
      case 'j' -> pattern("DDD", time);
      case 'm' -> pattern("MM", time);
      case 'M' -> pattern("mm", time);
      case 'p' -> time.getHour() < 12 ? "AM" : "PM";
      case 's' -> String.valueOf(time.toEpochSecond());
      case 'S' -> pattern("ss", time);
      case 'u' -> String.valueOf(weekday);
      case 'U' -> twoDigits((time.getDayOfYear() + 6 - weekday % 7) / 7);
      case 'V' -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case 'w' -> String.valueOf(weekday % 7);
      case 'W' -> twoDigits((time.getDayOfYear() + 7 - weekday) / 7);
      case 'y' -> twoDigits(Math.floorMod(time.getYear(), 100));
      case 'Y' -> String.valueOf(time.getYear());
      case 'z' -> pattern("xx", time);
      case 'Z' -> pattern("z", time);
      default -> expansion == null ? null : fill(expansion, time);
    };
  }

  private static String pattern(String pattern, ZonedDateTime time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
