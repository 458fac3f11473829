package dev.loopwright.it.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Signatures by their owner. In a file, each owner's name is followed by its indented lines. */
final class Listing {
  private static final String INDENT = "  ";

  private final SortedMap<String, SortedSet<String>> signatures = new TreeMap<>();

  static Listing read(Path file) throws IOException {
    Listing listing = new Listing();
    String owner = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(INDENT)) {
        listing.add(owner, List.of(line.strip()));
      } else {
        owner = line;
      }
    }
    return listing;
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    signatures.forEach(
        (owner, lines) -> {
          text.append(owner).append('\n');
          lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
    Files.writeString(file, text);
  }

  Set<String> owners() {
    return signatures.keySet();
  }

  void add(String owner, Collection<String> lines) {
    signatures.computeIfAbsent(owner, key -> new TreeSet<>()).addAll(lines);
  }

  /** What this has and the other lacks. */
  List<String> missingFrom(Listing other) {
    List<String> missing = new ArrayList<>();
    for (Map.Entry<String, SortedSet<String>> entry : signatures.entrySet()) {
      Set<String> kept = other.signatures.getOrDefault(entry.getKey(), new TreeSet<>());
      entry.getValue().stream()
          .filter(line -> !kept.contains(line))
          .forEach(line -> missing.add(entry.getKey() + ": " + line));
    }
    return missing;
  }
}
