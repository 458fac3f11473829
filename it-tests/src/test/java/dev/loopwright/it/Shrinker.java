package dev.loopwright.it;

import java.util.ArrayList;
import java.util.List;

/** Shortens a program that shows a fault. */
public final class Shrinker {
  private Shrinker() {}

  /** Whether a program still shows the fault. */
  public interface Trial<E extends Exception> {
    boolean fails(String program) throws E;
  }

  /** Drops runs of lines, long ones first, for as long as the fault stays. */
  public static <E extends Exception> String shortest(String program, Trial<E> trial) throws E {
    List<String> lines = List.of(program.split("(?<=\n)"));
    for (int run = lines.size() / 2; run > 0; run = run > 4 ? run / 2 : run - 1) {
      for (int at = lines.size() - run; at >= 0; at -= run > 4 ? run : 1) {
        List<String> fewer = new ArrayList<>(lines);
        fewer.subList(at, Math.min(at + run, fewer.size())).clear();
        if (trial.fails(String.join("", fewer))) {
          lines = fewer;
          at = Math.min(at, lines.size());
        }
      }
    }
    return String.join("", lines);
  }
}
