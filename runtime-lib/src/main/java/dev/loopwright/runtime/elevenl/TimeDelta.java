package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.time.Duration;
import java.util.Locale;

/** 11l's TimeDelta: the distance between two {@link Time}s, to the microsecond. */
@Effect(Effect.Kind.NONE)
public record TimeDelta(Duration duration) implements Comparable<TimeDelta> {
  private static final int SECONDS_IN_A_DAY = 86_400;
  private static final double MOST_SECONDS = 1e15;

  /** Returns so many weeks. */
  public static TimeDelta ofWeeks(double weeks) {
    return ofDays(7 * weeks);
  }

  /** Returns so many days of 24 hours. */
  public static TimeDelta ofDays(double days) {
    return ofSeconds(SECONDS_IN_A_DAY * days);
  }

  /** Returns so many hours. */
  public static TimeDelta ofHours(double hours) {
    return ofSeconds(3600 * hours);
  }

  /** Returns so many minutes. */
  public static TimeDelta ofMinutes(double minutes) {
    return ofSeconds(60 * minutes);
  }

  /** Returns so many seconds. */
  public static TimeDelta ofSeconds(double seconds) {
    if (Double.isNaN(seconds) || Math.abs(seconds) > MOST_SECONDS) {
      throw new ValueError("no time is " + Values.text(seconds) + " seconds long");
    }
    double whole = Math.floor(seconds);
    return new TimeDelta(
        Duration.ofSeconds((long) whole, 1000 * Math.round((seconds - whole) * 1e6)));
  }

  /** Returns so many milliseconds. */
  public static TimeDelta ofMilliseconds(double milliseconds) {
    return ofSeconds(milliseconds / 1e3);
  }

  /** Returns so many microseconds. */
  public static TimeDelta ofMicroseconds(double microseconds) {
    return ofSeconds(microseconds / 1e6);
  }

  /** Returns its whole length in seconds. */
  public double seconds() {
    return duration.getSeconds() + duration.getNano() / 1e9;
  }

  /** Returns its whole length in days. */
  public double days() {
    return seconds() / SECONDS_IN_A_DAY;
  }

  /** Returns {@code this + other}. */
  public TimeDelta plus(TimeDelta other) {
    return new TimeDelta(duration.plus(other.duration));
  }

  /** Returns {@code this - other}. */
  public TimeDelta minus(TimeDelta other) {
    return new TimeDelta(duration.minus(other.duration));
  }

  /** Returns {@code this * factor}. */
  public TimeDelta times(double factor) {
    return ofSeconds(seconds() * factor);
  }

  @Override
  public int compareTo(TimeDelta other) {
    return duration.compareTo(other.duration);
  }

  /** Returns text such as {@code 2 days, 3:04:05}, in which only the days can be negative. */
  @Override
  public String toString() {
    long days = Math.floorDiv(duration.getSeconds(), SECONDS_IN_A_DAY);
    int rest = Math.floorMod(duration.getSeconds(), SECONDS_IN_A_DAY);
    String clock =
        String.format(Locale.ROOT, "%d:%02d:%02d", rest / 3600, rest / 60 % 60, rest % 60);
    return (days == 0 ? "" : days + (days == 1 ? " day, " : " days, "))
        + clock
        + fraction(duration.getNano());
  }

  /** The point and the decimals of a part of a second, unless it is zero. */
  static String fraction(int nanoseconds) {
    return nanoseconds == 0 ? "" : Values.text(1 + nanoseconds / 1e9).substring(1);
  }
}
