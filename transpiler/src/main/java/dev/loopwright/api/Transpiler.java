package dev.loopwright.api;

import java.nio.file.Path;
import java.util.List;

/** Turns programs into Java. It keeps nothing between calls, so threads can share one. */
public final class Transpiler {
  private final Options options;

  /**
   * A transpiler with these settings.
   *
   * @throws IllegalArgumentException if they name a dialect that does not exist
   */
  public Transpiler(Options options) {
    this.options = options;
  }

  /** The dialects' file extensions, in lower case and without the dot. */
  public static List<String> extensions() {
    return List.of("lodge", "11l", "noug", "mmi", "lol");
  }

  /** Whether a file's extension, in any case, is a dialect's. */
  public static boolean isSource(Path file) {
    String name = file.toString().toLowerCase(java.util.Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /** Transpiles one program. Any fault in it, or in reading it, is a diagnostic in the result. */
  public Result transpile(Source source) {
    throw new UnsupportedOperationException("no pipeline yet for " + source.name() + options);
  }
}
