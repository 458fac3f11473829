package dev.loopwright.dialect.lodge.rules;

import org.jspecify.annotations.Nullable;

/** How one argument is written: with a name, spread, as a {@code *} that skips it, or plainly. */
public record ArgumentSyntax(@Nullable String name, boolean spread, boolean skipped) {
  static final ArgumentSyntax PLAIN = new ArgumentSyntax(null, false, false);

  boolean isPlain() {
    return equals(PLAIN);
  }
}
