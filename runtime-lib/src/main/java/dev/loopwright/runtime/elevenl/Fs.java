package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.common.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * 11l's module {@code fs}. A missing file is a FileNotFoundError, any other failure a RuntimeError.
 */
public final class Fs {
  private Fs() {}

  private interface Action<T> {
    T on(Path path) throws IOException;
  }

  /** Returns the folder for temporary files that the environment names, or else the working one. */
  public static String tempDir() {
    return Os.getenv("TMPDIR", Os.getenv("TEMP", Os.getenv("TMP", ".")));
  }

  /** Returns the names in a folder, sorted. */
  public static List<String> listDir(String folder) {
    return attempt(
        "list",
        folder,
        path -> {
          try (Stream<Path> entries = Files.list(path)) {
            return Lists.copyOf(
                entries.map(entry -> String.valueOf(entry.getFileName())).sorted().toList());
          }
        });
  }

  /** Returns the paths below a folder, each folder before what is in it. Links are not entered. */
  public static List<String> walkDir(String folder, boolean filesOnly) {
    return walkDir(folder, name -> true, filesOnly);
  }

  /** Does the same, without the folders whose name the filter refuses. */
  public static List<String> walkDir(String folder, Predicate<String> filter, boolean filesOnly) {
    List<String> found = new ArrayList<>();
    for (String name : listDir(folder)) {
      String path = FsPath.join(folder, name);
      if (!isDir(path)) {
        found.add(path);
      } else if (filter.test(name)) {
        if (!filesOnly) {
          found.add(path);
        }
        if (!isSymlink(path)) {
          found.addAll(walkDir(path, filter, filesOnly));
        }
      }
    }
    return found;
  }

  /** Whether it is a folder, or a link to one. */
  public static boolean isDir(String name) {
    return succeeds(name, Files::isDirectory);
  }

  /** Whether it is a file, or a link to one. */
  public static boolean isFile(String name) {
    return succeeds(name, Files::isRegularFile);
  }

  /** Whether it is a symbolic link. */
  public static boolean isSymlink(String name) {
    return succeeds(name, Files::isSymbolicLink);
  }

  /** Returns how many bytes a file has. */
  public static long fileSize(String name) {
    return attempt("measure", name, Files::size);
  }

  /** Makes a folder, and returns false if it was there already. */
  public static boolean createDir(String name) {
    return !isDir(name) && isDir(attempt("create", name, Files::createDirectory).toString());
  }

  /** Does the same, and makes the folders above it too. */
  public static boolean createDirs(String name) {
    return !isDir(name) && isDir(attempt("create", name, Files::createDirectories).toString());
  }

  /** Removes a file or a link, and returns whether that worked. */
  public static boolean removeFile(String name) {
    return succeeds(name, path -> !isRealFolder(path) && Files.deleteIfExists(path));
  }

  /** Removes an empty folder, and returns whether that worked. */
  public static boolean removeDir(String name) {
    return succeeds(name, path -> isRealFolder(path) && Files.deleteIfExists(path));
  }

  /** Removes a file, a link, or a folder with all in it, and returns how many things that were. */
  public static int removeAll(String name) {
    if (!succeeds(name, path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))) {
      return 0;
    }
    return attempt(
        "remove",
        name,
        path -> {
          List<Path> all;
          try (Stream<Path> tree = Files.walk(path)) {
            all = tree.sorted(Comparator.reverseOrder()).toList();
          }
          for (Path each : all) {
            Files.delete(each);
          }
          return all.size();
        });
  }

  /** Moves a file or a folder, replacing a file that has the new name. */
  public static void rename(String from, String to) {
    attempt("rename", from, path -> Files.move(path, path(to), StandardCopyOption.ATOMIC_MOVE));
  }

  private static boolean isRealFolder(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** To Java, the empty name is that of the working folder. */
  private static Path path(String name) throws IOException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    return Disk.path(name);
  }

  private static boolean succeeds(String name, Action<Boolean> action) {
    try {
      return action.on(path(name));
    } catch (IOException e) {
      return false;
    }
  }

  private static <T> T attempt(String verb, String name, Action<T> action) {
    try {
      return action.on(path(name));
    } catch (NoSuchFileException e) {
      throw new FileNotFoundError(name);
    } catch (IOException | UncheckedIOException e) {
      throw new RuntimeError("cannot " + verb + " \"" + name + "\"" + reason(e));
    }
  }

  private static String reason(Exception problem) {
    if (problem instanceof NotDirectoryException) {
      return ": it is not a folder";
    } else if (problem instanceof FileAlreadyExistsException) {
      return ": a file has that name";
    } else if (problem instanceof AccessDeniedException) {
      return ": permission is denied";
    }
    return problem instanceof FileSystemException known && known.getReason() != null
        ? ": " + known.getReason()
        : "";
  }
}
