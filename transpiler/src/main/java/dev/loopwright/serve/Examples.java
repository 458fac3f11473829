package dev.loopwright.serve;

import dev.loopwright.dialect.Dialect;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The programs that the playground offers: the course, which the build puts in the jar. */
final class Examples {
  private Examples() {}

  /** Each has a title, a source and an input. */
  static List<Object> of(Dialect dialect) throws IOException {
    URL course = Examples.class.getResource("course/README.md");
    if (course == null) {
      return List.of();
    }
    try {
      if (course.openConnection() instanceof JarURLConnection entry) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
          return beside(jar.getPath(entry.getEntryName()), dialect);
        }
      }
      return beside(Path.of(course.toURI()), dialect);
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static List<Object> beside(Path readme, Dialect dialect) throws IOException {
    List<Object> examples = new ArrayList<>();
    String ending = "." + dialect.extension();
    try (Stream<Path> files = Files.list(readme.resolveSibling("."))) {
      for (Path file : files.filter(each -> each.toString().endsWith(ending)).sorted().toList()) {
        String stem = String.valueOf(file.getFileName()).replace(ending, "");
        String title =
            Files.readAllLines(file.resolveSibling(stem + ".md")).get(0).replace("# ", "");
        Path input = file.resolveSibling(stem + ".in");
        examples.add(
            Map.of(
                "title",
                title,
                "source",
                Files.readString(file),
                "input",
                Files.exists(input) ? Files.readString(input) : ""));
      }
    }
    return examples;
  }
}
