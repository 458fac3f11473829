package dev.loopwright.frontend.modules;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a program names, reads each once, and notices a file that leads back to
 * itself.
 *
 * @param <T> what a dialect makes of a file
 */
public final class Loader<T> {
  /** Makes something of a file, and may load others on the way. */
  public interface Reader<T> {
    /** Returns null after reporting an error. */
    @Nullable T read(SourceFile file);
  }

  private final SourceFiles files;
  private final String verb;
  private final Map<Object, SourceFile> known = new HashMap<>();
  private final Map<SourceFile, T> finished = new LinkedHashMap<>();
  private final List<SourceFile> open = new ArrayList<>();

  /** The verb is the dialect's for what one file does to another, such as "imports". */
  public Loader(SourceFiles files, SourceFile root, String verb) {
    this.files = files;
    this.verb = verb;
    files.companions().forEach(this::remember);
    remember(root);
  }

  private void remember(SourceFile file) {
    known.put(file.path() == null ? file : identity(file.path()), file);
  }

  /**
   * The file with the first of these names that there is, beside the place or on the include path.
   */
  public SourceFile find(Span at, List<String> names) {
    Path path = files.find(names, at.file());
    if (path == null) {
      throw new Rejection(at, CoreMessage.FILE_NOT_FOUND, names.get(0));
    }
    return open(path, at);
  }

  /** The file at a path, which is the same object however it is named. */
  public SourceFile open(Path path, Span at) {
    SourceFile file = known.get(identity(path));
    if (file == null) {
      file = orReported(files.read(path, at));
      remember(file);
    }
    return file;
  }

  /** What the reader makes of a file, the first time that it is asked for. */
  public T load(SourceFile file, Span at, Reader<T> reader) {
    T result = finished.get(file);
    if (result == null) {
      result = reload(file, at, reader);
      finished.put(file, result);
    }
    return result;
  }

  /** What the reader makes of a file, for a dialect in which each mention reads it anew. */
  public <R> R reload(SourceFile file, Span at, Reader<R> reader) {
    if (open.contains(file)) {
      throw cycle(file, at);
    }
    open.add(file);
    try {
      return orReported(reader.read(file));
    } finally {
      open.remove(file);
    }
  }

  /** How many files are being read, one within another. */
  public int depth() {
    return open.size();
  }

  /** All that was loaded, each after what it loaded itself. */
  public Map<SourceFile, T> loaded() {
    return finished;
  }

  private Rejection cycle(SourceFile file, Span at) {
    List<String> chain =
        open.subList(open.indexOf(file) + 1, open.size()).stream()
            .map(each -> "`" + each.name() + "`, which " + verb + " ")
            .toList();
    String name = "`" + file.name() + "`";
    return chain.isEmpty()
        ? new Rejection(at, CoreMessage.FILE_USES_ITSELF, name, verb)
        : new Rejection(at, CoreMessage.CYCLE_OF_FILES, name, verb, String.join("", chain));
  }

  /** Gives up with an error that is already reported, and so does not show twice. */
  private <V> V orReported(@Nullable V value) {
    if (value == null) {
      Problem first =
          files.problems().all().stream().filter(Problem::isError).findFirst().orElseThrow();
      throw new Rejection(first);
    }
    return value;
  }

  /** A path that is the same for all the ways to name one file. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notOnDisk) {
      return file.toAbsolutePath().normalize();
    }
  }
}
