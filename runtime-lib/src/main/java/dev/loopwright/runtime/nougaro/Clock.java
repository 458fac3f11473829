package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.ProgramError;
import java.time.Instant;
import java.util.TimeZone;

/** The module {@code time}. */
public final class Clock {
  private Clock() {}

  /** Returns the seconds since the epoch. */
  public static double time() {
    Instant now = Instant.now();
    return now.getEpochSecond() + now.getNano() / 1e9;
  }

  /** Returns the moment that {@link #time} counts from. */
  public static String epoch() {
    return "1970/1/1 0:0:0";
  }

  /** Returns how many seconds the local standard time is behind UTC. */
  public static long timezone() {
    return -TimeZone.getDefault().getRawOffset() / 1000;
  }

  /** Waits for some seconds. */
  public static void sleep(double seconds) {
    sleepMilliseconds(Math.round(seconds * 1000));
  }

  /** Waits for some milliseconds, after showing what has been printed. */
  public static void sleepMilliseconds(long milliseconds) {
    if (milliseconds < 0) {
      throw new ProgramError("the time to sleep must not be negative");
    }
    Console.sleep(milliseconds / 1000.0);
  }
}
