package dev.loopwright.pipeline;

import dev.loopwright.dialect.Dialect;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Picks a source's dialect. Case never matters. */
public final class DialectChoice {
  private DialectChoice() {}

  /** The dialect with this name or extension or, given none, that of the file; null if unknown. */
  public static @Nullable Dialect of(@Nullable String name, String fileName) {
    for (Dialect dialect : Dialects.all()) {
      if (name == null
          ? fileName.toLowerCase(Locale.ROOT).endsWith("." + dialect.extension())
          : name.equalsIgnoreCase(dialect.name()) || name.equalsIgnoreCase(dialect.extension())) {
        return dialect;
      }
    }
    return null;
  }
}
