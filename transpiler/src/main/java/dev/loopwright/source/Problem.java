package dev.loopwright.source;

import java.util.ArrayList;
import java.util.List;

/** An error or a warning about a place in the user's program, with lines of advice. */
public record Problem(boolean isError, Span span, String message, List<String> notes) {
  public static Problem error(Span span, String message, String... notes) {
    return new Problem(true, span, message, List.of(notes));
  }

  public static Problem warning(Span span, String message, String... notes) {
    return new Problem(false, span, message, List.of(notes));
  }

  public Problem withNote(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new Problem(isError, span, message, all);
  }
}
