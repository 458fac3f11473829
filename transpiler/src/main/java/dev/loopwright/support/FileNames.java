package dev.loopwright.support;

import java.nio.file.Path;

/** Takes apart the name of a source, which may have either system's slashes and need be no path. */
public final class FileNames {
  private FileNames() {}

  /** All up to and including the last slash. */
  public static String folders(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public static String withoutFolders(String name) {
    return name.substring(folders(name).length());
  }

  /** The one spelling by which a file is recognised. */
  public static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
