package dev.loopwright.it;

import static dev.loopwright.it.Project.beside;

import dev.loopwright.api.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A source with the files that lie beside it, as docs/testing.md lists them. */
public record TestProgram(Path file) {
  /** Those under a folder. A source of which nothing is expected is there to be included. */
  public static List<TestProgram> under(Path folder) throws IOException {
    return Project.sourcesUnder(folder).stream()
        .map(TestProgram::new)
        .filter(each -> each.has("out") || each.has("fails") || each.has("warns"))
        .toList();
  }

  public boolean has(String extension) {
    return Files.exists(beside(file, extension));
  }

  /** The content of the file with this extension, or nothing if there is none. */
  public byte[] bytes(String extension) throws IOException {
    return has(extension) ? Files.readAllBytes(beside(file, extension)) : new byte[0];
  }

  /** Its further words for the command line. */
  public List<String> arguments() throws IOException {
    return has("args")
        ? List.of(Files.readString(beside(file, "args")).strip().split("\\s+"))
        : List.of();
  }

  /** What {@code emit} would translate it with. */
  public Options options() throws IOException {
    return Options.defaults().withInt64(arguments().contains("--int64"));
  }
}
