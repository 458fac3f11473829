package dev.loopwright.it;

import dev.loopwright.api.Transpiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the tests find the project's files. */
public final class Project {
  /** The checkout. */
  public static final Path ROOT = findRoot();

  /** The test programs, read from the source tree so that golden files can be updated there. */
  public static final Path RESOURCES = ROOT.resolve("it-tests/src/test/resources");

  private Project() {}

  private static Path findRoot() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("runtime-lib"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** The sources of any dialect under a folder, in order. */
  public static List<Path> sourcesUnder(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Transpiler::isSource).sorted().toList();
    }
  }

  /** The file of the same name with another extension. */
  public static Path beside(Path file, String extension) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("[^.]*$", extension));
  }

  /** Writes a file, and the folders that it needs. */
  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
