package dev.loopwright.frontend.modules;

import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files around a program. */
public interface SourceFiles {
  Problems problems();

  /** The folders in which to look for other files, after the folder of the file that asks. */
  List<Path> includePath();

  /**
   * Reads a file that the program includes or imports, and records that it depends on it. Returns
   * null after reporting, at the given place, why it cannot be read.
   */
  @Nullable SourceFile read(Path file, Span requestedAt);

  /** Records a file whose appearance or change would alter the program. */
  void dependOn(Path file);

  ModuleLayout layout();

  /** The other programs that share modules with this one, and so are translated with it. */
  List<SourceFile> companions();

  /** Looks for a file beside the one that asks, then along the include path. */
  default @Nullable Path find(String name, SourceFile from) {
    return find(List.of(name), from);
  }

  /** The same, for a file that may have one of several names. */
  default @Nullable Path find(List<String> names, SourceFile from) {
    return find(names, from, Files::isRegularFile);
  }

  /** The same, for the first that passes a test. */
  default @Nullable Path find(List<String> names, SourceFile from, Predicate<Path> wanted) {
    List<Path> folders = new ArrayList<>();
    Path own = from.path();
    folders.add(own == null ? Path.of("") : own.resolveSibling(""));
    folders.addAll(includePath());
    for (Path folder : folders) {
      for (String name : names) {
        try {
          Path file = folder.resolve(name);
          dependOn(file);
          if (wanted.test(file)) {
            return file;
          }
        } catch (InvalidPathException notAFileName) {
          return null;
        }
      }
    }
    return null;
  }
}
