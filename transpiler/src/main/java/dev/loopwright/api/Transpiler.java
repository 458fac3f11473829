package dev.loopwright.api;

import dev.loopwright.dialect.Dialect;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.support.DeepStack;
import java.nio.file.Path;
import java.util.List;

/** Turns programs into Java. It keeps nothing between calls, so threads can share one. */
public final class Transpiler {
  private final Options options;

  /** A transpiler with these settings. */
  public Transpiler(Options options) {
    this.options = options;
  }

  /** The dialects' names, in lower case. */
  public static List<String> dialects() {
    return Dialects.names();
  }

  /** The dialects' file extensions, in lower case and without the dot. */
  public static List<String> extensions() {
    return Dialects.extensions();
  }

  /** Whether a file's extension, in any case, is a dialect's. */
  public static boolean isSource(Path file) {
    return Dialects.choose(null, file.toString()) != null;
  }

  /** Transpiles one program. Any fault in it, or in reading it, is a diagnostic in the result. */
  public Result transpile(Source source) {
    Dialect dialect = Dialects.choose(options.dialect().orElse(null), source.name());
    return DeepStack.call("transpiler", () -> new Attempt(source, options).translate(dialect));
  }
}
