package dev.loopwright.compile;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Finds our own class files, in a jar or in a folder. */
final class CodeLocation {
  private CodeLocation() {}

  /** The class path entry that a class was loaded from. */
  static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot locate " + type, e);
    }
  }

  /** The files of a class's package and its subpackages, by their names in a jar. */
  static Map<String, byte[]> packageOf(Class<?> type) throws IOException {
    Path entry = of(type);
    String folder = type.getPackageName().replace('.', '/');
    if (Files.isDirectory(entry)) {
      return filesUnder(entry, folder);
    }
    try (FileSystem jar = FileSystems.newFileSystem(entry)) {
      return filesUnder(jar.getPath("/"), folder);
    }
  }

  private static Map<String, byte[]> filesUnder(Path root, String folder) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> tree = Files.walk(root.resolve(folder))) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
