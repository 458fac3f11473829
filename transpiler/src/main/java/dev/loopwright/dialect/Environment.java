package dev.loopwright.dialect;

import dev.loopwright.ast.Purpose;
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
public interface Environment {
  Problems problems();

  /** The folders in which to look for other files, after the folder of the file that asks. */
  List<Path> includePath();

  /** Whether the default integer has 64 bits, in a dialect that leaves the choice. */
  boolean int64();

  /** Whether to use what can be proved about the program; see {@code Program.optimises}. */
  boolean optimises();

  /** What the Java is for, and so whether all the callers of a function are in the program. */
  Purpose purpose();

  /**
   * Reads a file that the program includes or imports, and records that it depends on it. Returns
   * null after reporting, at the given place, why it cannot be read.
   */
  @Nullable SourceFile read(Path file, Span requestedAt);

  /** Records a file whose appearance or change would alter the program. */
  void dependOn(Path file);

  /** Looks for a file beside the one that asks, then along the include path. */
  default @Nullable Path find(String name, SourceFile from) {
    List<Path> folders = new ArrayList<>();
    Path own = from.path();
    folders.add(own == null ? Path.of("") : own.resolveSibling(""));
    folders.addAll(includePath());
    for (Path folder : folders) {
      try {
        Path file = folder.resolve(name);
        dependOn(file);
        if (Files.isRegularFile(file)) {
          return file;
        }
      } catch (InvalidPathException notAFileName) {
        return null;
      }
    }
    return null;
  }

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
