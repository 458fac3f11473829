package dev.loopwright.dialect.lodge.rules;

import org.jspecify.annotations.Nullable;

/** How one argument is written: with a name, spread, or plainly. */
public record ArgumentSyntax(@Nullable String name, boolean spread) {
  boolean isPlain() {
    return name == null && !spread;
  }
}
