package dev.loopwright.launch;

import dev.loopwright.launch.Origins.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out a run-time error like a diagnostic: the place, the line, and the calls that led there.
 */
final class ErrorReport {
  private static final int CALLERS_SHOWN = 8;

  private ErrorReport() {}

  static String of(Throwable error, Origins origins) {
    List<Line> calls = new ArrayList<>();
    for (StackTraceElement frame : error.getStackTrace()) {
      Line line = origins.of(frame);
      // Recursion would repeat the same few lines, and a split method calls parts of itself.
      if (line != null && calls.stream().noneMatch(line::covers)) {
        calls.add(line);
      }
    }
    String message = ": error: " + PlainWords.describe(error) + "\n";
    if (calls.isEmpty()) {
      return origins.sourceName() + message;
    }
    Line at = calls.get(0);
    StringBuilder report = new StringBuilder(at.place()).append(message);
    report.append(' ').append(at.number()).append(" | ").append(at.text()).append('\n');
    String margin = " ".repeat(Integer.toString(at.number()).length() + 2);
    for (Line caller : calls.subList(1, Math.min(calls.size(), CALLERS_SHOWN + 1))) {
      report.append(margin).append("= called from ").append(caller.place()).append('\n');
    }
    return report.toString();
  }
}
