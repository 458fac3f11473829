package dev.loopwright.api;

import java.util.Optional;

/**
 * What an editor can make of a diagnostic.
 *
 * @param kind {@code syntax}, {@code name}, {@code habit}, {@code unclosed} or {@code other}
 * @param edit the change that most likely mends it
 */
public record Help(String kind, Optional<Edit> edit) {
  static final Help NONE = new Help("other", Optional.empty());

  /**
   * A change to a source.
   *
   * @param location what to replace; empty for an insertion
   * @param text what to put there
   */
  public record Edit(Location location, String text) {}
}
