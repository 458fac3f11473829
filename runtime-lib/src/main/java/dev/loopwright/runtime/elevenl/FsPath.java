package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.common.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** 11l's module {@code fs:path}. Both {@code /} and {@code \} separate the parts of a path. */
@Effect(Effect.Kind.NONE)
public final class FsPath {
  private FsPath() {}

  /** Returns the two with one separator between them, or the second if the first is empty. */
  public static String join(String folder, String name) {
    return lastSeparator(folder) == folder.length() - 1
        ? folder + name
        : folder + File.separator + name;
  }

  /** Returns what stands before the last separator. */
  public static String dirName(String path) {
    return path.substring(0, Math.max(0, lastSeparator(path)));
  }

  /** Returns what stands after the last separator. */
  public static String baseName(String path) {
    return path.substring(lastSeparator(path) + 1);
  }

  /** Returns the path without its extension, and that with its dot. */
  public static Tuple2<String, String> splitExt(String path) {
    int dot = path.lastIndexOf('.');
    int cut = dot > lastSeparator(path) ? dot : path.length();
    return Tuple.of(path.substring(0, cut), path.substring(cut));
  }

  /** Returns the path from the root. */
  public static String absolute(String path) {
    return resolved(path).toString();
  }

  /** Returns the path as seen from the folder {@code base}. */
  public static String relative(String path, String base) {
    String relative = resolved(base).relativize(resolved(path)).toString();
    return relative.isEmpty() ? "." : relative;
  }

  private static Path resolved(String path) {
    try {
      return Disk.path(path).normalize();
    } catch (IOException e) {
      throw new ValueError("\"" + path + "\" is not a path");
    }
  }

  private static int lastSeparator(String path) {
    return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  }
}
