package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** 11l's Time: a moment, which is made and shown in the local time zone. */
@Effect(Effect.Kind.NONE)
public record Time(Instant instant) implements Comparable<Time> {
  private static final Pattern FIELD = Pattern.compile("YYYY|YY|MMM|MM|DD|hh|mm|ss");
  private static final Map<String, String> DIRECTIVES =
      Map.of(
          "YYYY", "%Y", "YY", "%y", "MMM", "%b", "MM", "%m", "DD", "%d", "hh", "%H", "mm", "%M",
          "ss", "%S");

  /** Returns the present moment. */
  @Effect(Effect.Kind.WORLD)
  public static Time now() {
    return new Time(Instant.now().truncatedTo(ChronoUnit.MICROS));
  }

  /** Returns the start of the present day. */
  @Effect(Effect.Kind.WORLD)
  public static Time today() {
    ZoneId zone = ZoneId.systemDefault();
    return new Time(LocalDate.now(zone).atStartOfDay(zone).toInstant());
  }

  /** Returns the start of a day. */
  public static Time of(int year, int month, int day) {
    return of(year, month, day, 0, 0, 0);
  }

  /** Returns a local time. A field that is out of range carries over: month 13 is next January. */
  public static Time of(int year, int month, int day, int hour, int minute, double second) {
    try {
      LocalDateTime local =
          LocalDate.of(year, 1, 1)
              .plusMonths(month - 1L)
              .plusDays(day - 1L)
              .atStartOfDay()
              .plusHours(hour)
              .plusMinutes(minute);
      return new Time(local.atZone(ZoneId.systemDefault()).toInstant())
          .plus(TimeDelta.ofSeconds(second));
    } catch (DateTimeException e) {
      throw new ValueError("the year " + year + " is out of range");
    }
  }

  /** Returns the moment so many seconds after the start of 1970 in UTC. */
  public static Time ofUnixTime(double seconds) {
    return new Time(Instant.EPOCH).plus(TimeDelta.ofSeconds(seconds));
  }

  /** Reads text that {@link #strftime} could have made with this format. */
  public static Time parse(String text, String format) {
    return new TimeReader(text).read(format);
  }

  /** Returns the seconds since the start of 1970 in UTC. */
  public double unixTime() {
    return instant.getEpochSecond() + instant.getNano() / 1e9;
  }

  /** Returns {@code this + delta}. */
  public Time plus(TimeDelta delta) {
    return new Time(instant.plus(delta.duration()));
  }

  /** Returns {@code this - delta}. */
  public Time minus(TimeDelta delta) {
    return new Time(instant.minus(delta.duration()));
  }

  /** Returns {@code this - earlier}. */
  public TimeDelta minus(Time earlier) {
    return new TimeDelta(Duration.between(earlier.instant, instant));
  }

  /** Returns the format with its directives filled in, as C does in its default locale. */
  public String strftime(String format) {
    return TimeDirectives.fill(format, instant.atZone(ZoneId.systemDefault()));
  }

  /** Returns the format with its YYYY, YY, MMM, MM, DD, hh, mm and ss filled in. */
  public String format(String format) {
    return FIELD
        .matcher(format)
        .replaceAll(field -> strftime(Objects.requireNonNull(DIRECTIVES.get(field.group()))));
  }

  @Override
  public int compareTo(Time other) {
    return instant.compareTo(other.instant);
  }

  @Override
  public String toString() {
    return strftime("%F %T") + TimeDelta.fraction(instant.get(ChronoField.NANO_OF_SECOND));
  }
}
