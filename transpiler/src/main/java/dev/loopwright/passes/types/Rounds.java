package dev.loopwright.passes.types;

import dev.loopwright.ast.Type;
import java.util.ArrayList;
import java.util.List;

/** Counts the passes over the program, and knows whether the current one used stale types. */
final class Rounds {
  private final List<OpenType> unknown = new ArrayList<>();
  private int number;
  private boolean stale;

  void begin() {
    number++;
    stale = false;
    unknown.clear();
  }

  int number() {
    return number;
  }

  void markStale() {
    stale = true;
  }

  boolean isStale() {
    return stale;
  }

  void sawUnknown(OpenType type) {
    unknown.add(type);
  }

  /** Guesses the types of one kind that this round found unknown; false if there are none. */
  boolean guess(OpenType.Kind kind, Type fallback) {
    boolean any = false;
    for (OpenType type : List.copyOf(unknown)) {
      if (type.kind() == kind && type.peek() == Type.Special.UNKNOWN) {
        type.guess(fallback);
        any = true;
      }
    }
    return any;
  }
}
