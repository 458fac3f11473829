package dev.loopwright.pipeline;

import dev.loopwright.dialect.Environment;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.SourceReader;
import dev.loopwright.source.Span;
import dev.loopwright.source.UnreadableSourceException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The surroundings of one translation: the file system, and a record of what was asked of it. */
public final class FileEnvironment implements Environment {
  private final Problems problems = new Problems();
  private final Set<Path> dependencies = new LinkedHashSet<>();
  private final List<Path> includePath;
  private final SourceReader reader;
  private final boolean int64;

  /** An environment that detects each file's encoding unless given one. */
  public FileEnvironment(List<Path> includePath, @Nullable Charset encoding, boolean int64) {
    this.includePath = includePath;
    this.reader = new SourceReader(encoding, problems);
    this.int64 = int64;
  }

  /** Reads the main file as the included ones will be read. */
  public SourceReader reader() {
    return reader;
  }

  @Override
  public Problems problems() {
    return problems;
  }

  @Override
  public List<Path> includePath() {
    return includePath;
  }

  @Override
  public boolean int64() {
    return int64;
  }

  @Override
  public @Nullable SourceFile read(Path file, Span requestedAt) {
    dependOn(file);
    String name = nameOf(file, requestedAt.file());
    try {
      return reader.read(name, file);
    } catch (UnreadableSourceException e) {
      problems.error(requestedAt, name + ": " + e.getMessage());
      return null;
    }
  }

  /** A file under the folder of the one that asks for it is named the way that one is. */
  private static String nameOf(Path file, SourceFile asker) {
    Path own = asker.path();
    if (own != null) {
      Path folder = absolute(own).resolveSibling("");
      if (absolute(file).startsWith(folder)) {
        String name = asker.name();
        int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        return name.substring(0, folderEnd) + folder.relativize(absolute(file));
      }
    }
    return file.normalize().toString();
  }

  @Override
  public void dependOn(Path file) {
    dependencies.add(absolute(file));
  }

  /** The absolute paths of the other files that the program depends on, which exist or do not. */
  public List<Path> dependencies(boolean existing) {
    List<Path> files = new ArrayList<>();
    for (Path file : dependencies) {
      if (Files.isRegularFile(file) == existing) {
        files.add(file);
      }
    }
    return files;
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
