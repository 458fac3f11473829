package dev.loopwright.runtime.common;

import dev.loopwright.runtime.ProgramError;
import java.util.ArrayList;
import java.util.List;

/** Cuts text into pieces. */
public final class Splitting {
  private Splitting() {}

  /** Returns the pieces between separators, empty ones included. */
  public static List<String> at(String separator, String text) {
    if (separator.isEmpty()) {
      throw new ProgramError("`split` needs a separator that is not empty");
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
  }
}
