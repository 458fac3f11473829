package dev.loopwright.maven;

import dev.loopwright.api.DebugInfo;
import dev.loopwright.api.Result;
import dev.loopwright.api.Translation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * What the goals that generate leave for those that rewrite classes: a file for each execution,
 * with a line for each class.
 */
record LineTables(Path folder) {
  static LineTables of(MavenProject project, boolean forTests) {
    return new LineTables(
        Path.of(
            project.getBuild().getDirectory(), "loopwright", forTests ? "test-lines" : "lines"));
  }

  void write(String owner, List<Result> results) throws IOException {
    Path file = folder.resolve(owner.replaceAll("[^\\w@-]", "_"));
    if (results.isEmpty()) {
      Files.deleteIfExists(file);
      return;
    }
    Files.createDirectories(folder);
    Files.write(file, results.stream().map(LineTables::lineFor).toList());
  }

  private static String lineFor(Result result) {
    Translation java = result.translation().orElseThrow();
    return java.qualifiedName().replace('.', '/')
        + " "
        + DebugInfo.of(result.source(), java, JavaFile.HEADER_LINES).encode();
  }

  /** By the path of each top-level class, without its extension. */
  Map<String, DebugInfo> read() throws IOException {
    Map<String, DebugInfo> tables = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return tables;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          int space = Math.max(0, line.indexOf(' '));
          tables.put(line.substring(0, space), DebugInfo.decode(line.substring(space).strip()));
        }
      }
    }
    return tables;
  }
}
