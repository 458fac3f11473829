package dev.loopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.api.Result;
import dev.loopwright.api.Translation;
import dev.loopwright.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The list, kept in the folder itself, of what {@code emit -d} wrote there and from which sources.
 */
final class EmittedFiles {
  private static final String LIST = ".loopwright-emitted";
  private static final String JAVA_FILE = "([\\w$]+/)*[\\w$]+\\.java";

  /**
   * @param source its path from the folder, or empty for standard input
   */
  private record Entry(String checksum, String source) {}

  private final Path root;

  EmittedFiles(Path root) {
    this.root = FileNames.absolute(root);
  }

  /**
   * Writes the Java, and removes what came from sources that are gone or now give another file,
   * unless it was edited.
   */
  void update(List<Result> results) throws IOException {
    Map<String, Entry> entries = new TreeMap<>();
    for (Result result : results) {
      Translation java = result.translation().orElseThrow();
      entries.put(
          java.relativePath(),
          new Entry(
              checksum(java.text().getBytes(UTF_8)),
              result.source().path().map(this::nameOf).orElse("")));
    }
    Set<String> sources = new HashSet<>(entries.values().stream().map(Entry::source).toList());
    for (Map.Entry<String, Entry> old : read().entrySet()) {
      String source = old.getValue().source();
      if (source.isEmpty()
          || (Files.exists(root.resolve(source).normalize()) && !sources.contains(source))) {
        entries.putIfAbsent(old.getKey(), old.getValue());
      } else if (!entries.containsKey(old.getKey())) {
        remove(root.resolve(old.getKey()), old.getValue());
      }
    }
    for (Result result : results) {
      Translation java = result.translation().orElseThrow();
      OutputFiles.write(root.resolve(java.relativePath()), java.text().getBytes(UTF_8));
    }
    StringBuilder list = new StringBuilder();
    entries.forEach(
        (file, entry) ->
            list.append(String.join("\t", file, entry.checksum(), entry.source())).append('\n'));
    OutputFiles.write(root.resolve(LIST), list.toString().getBytes(UTF_8));
  }

  boolean hasList() {
    return Files.isRegularFile(root.resolve(LIST));
  }

  private String nameOf(Path source) {
    Path file = FileNames.absolute(source);
    return (Objects.equals(file.getRoot(), root.getRoot()) ? root.relativize(file) : file)
        .toString();
  }

  /** A line that is damaged, or leads out of the folder, is left out. */
  private Map<String, Entry> read() throws IOException {
    Map<String, Entry> entries = new TreeMap<>();
    for (String line :
        hasList()
            ? new String(Files.readAllBytes(root.resolve(LIST)), UTF_8).lines().toList()
            : List.<String>of()) {
      String[] parts = line.split("\t", 3);
      if (parts.length == 3 && parts[0].matches(JAVA_FILE) && parts[2].indexOf(0) < 0) {
        entries.put(parts[0], new Entry(parts[1], parts[2]));
      }
    }
    return entries;
  }

  private void remove(Path file, Entry entry) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    } else if (!checksum(Files.readAllBytes(file)).equals(entry.checksum())) {
      System.err.println(
          "warning: " + file + " has no source any more, but was edited, so it stays");
      return;
    }
    Files.delete(file);
    // Only an empty folder can be deleted.
    Path folder = file.getParent();
    while (folder != null
        && !folder.equals(root)
        && !Files.isSymbolicLink(folder)
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }

  private static String checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return content.length + "-" + Long.toHexString(sum.getValue());
  }
}
