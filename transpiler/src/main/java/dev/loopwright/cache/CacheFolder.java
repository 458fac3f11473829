package dev.loopwright.cache;

import dev.loopwright.support.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The folder of the cache: private to its user, and bounded in size. */
record CacheFolder(Path path, int mostEntries, long mostBytes) {
  private static final String PRIVATE = "rwx------";

  /** What {@code user.name} is for a user without a name, as in some containers. */
  private static final String NAMELESS = "?";

  static CacheFolder ofUser() {
    return new CacheFolder(userCaches().resolve("loopwright").resolve("programs"), 500, 64 << 20);
  }

  private static Path userCaches() {
    for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA"}) {
      String folder = System.getenv(variable);
      if (folder != null && new File(folder).isAbsolute()) {
        return Path.of(folder);
      }
    }
    String home = System.getenv("HOME");
    return Path.of(
        home == null || home.isEmpty() ? System.getProperty("user.home") : home, ".cache");
  }

  /** Whether nobody else can have put code here. */
  boolean isPrivate() throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (posix == null) {
      return true; // Windows keeps a user's profile private.
    }
    PosixFileAttributes attributes = posix.readAttributes();
    String user = System.getProperty("user.name");
    return PosixFilePermissions.toString(attributes.permissions()).equals(PRIVATE)
        && (attributes.owner().getName().equals(user) || NAMELESS.equals(user));
  }

  void create() throws IOException {
    if (!path.isAbsolute()) {
      throw new IOException("the user has no home");
    } else if (hasPermissions()) {
      Files.createDirectories(
          path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(PRIVATE)));
    } else {
      Files.createDirectories(path);
    }
  }

  /** Writes an entry that stays private even if the folder is opened up or copied. */
  void write(Path entry, byte[] content) throws IOException {
    AtomicFiles.write(entry, content);
    if (hasPermissions()) {
      Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString("rw-------"));
    }
  }

  private boolean hasPermissions() {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Deletes the entries unused for longest, until the rest are within the bounds. */
  void trim() throws IOException {
    // Times are read once, since other runs change them during the sort.
    record Entry(File file, long used) {}
    File[] files = path.toFile().listFiles();
    List<Entry> newestFirst =
        Arrays.stream(files == null ? new File[0] : files)
            .map(file -> new Entry(file, file.lastModified()))
            .sorted(Comparator.comparingLong(Entry::used).reversed())
            .toList();
    int entries = 0;
    long bytes = 0;
    for (Entry entry : newestFirst) {
      bytes += entry.file().length();
      if (++entries > mostEntries || bytes > mostBytes) {
        Files.deleteIfExists(entry.file().toPath());
      }
    }
  }
}
