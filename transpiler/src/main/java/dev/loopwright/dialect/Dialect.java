package dev.loopwright.dialect;

import dev.loopwright.ast.Program;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A front end: turns one language's source into the shared tree. */
public interface Dialect {
  /** What {@code --dialect} calls it, in lower case. */
  String name();

  /** The ending of its files, in lower case and without the dot. */
  String extension();

  /** Whether each file that a program uses becomes a class of its own. */
  default boolean hasModuleClasses() {
    return false;
  }

  /**
   * The untyped program. After it has reported an error the result is not used, and may be null. A
   * {@link dev.loopwright.source.Rejection} that it throws is reported too.
   */
  @Nullable Program translate(SourceFile source, Environment environment);

  /** Rewords the problems of a finished translation for what learners write by mistake. */
  default void advise(Problems problems) {}
}
