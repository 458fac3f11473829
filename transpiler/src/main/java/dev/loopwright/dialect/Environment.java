package dev.loopwright.dialect;

import dev.loopwright.ast.Purpose;
import dev.loopwright.frontend.modules.SourceFiles;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a front end may ask of the translation that it is part of. */
public interface Environment extends SourceFiles {
  /** Whether the default integer has 64 bits, in a dialect that leaves the choice. */
  boolean int64();

  /** Whether to use what can be proved about the program; see {@code Program.optimises}. */
  boolean optimises();

  /** What the Java is for, and so whether all the callers of a function are in the program. */
  Purpose purpose();

  /**
   * A path that is the same for all the ways to name one file, to tell that a file includes itself.
   */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notOnDisk) {
      return file.toAbsolutePath().normalize();
    }
  }
}
