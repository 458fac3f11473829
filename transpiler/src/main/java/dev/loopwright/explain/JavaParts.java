package dev.loopwright.explain;

import dev.loopwright.api.Location;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Translation;
import dev.loopwright.bundle.Bundle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts the lines of a program's Java by the source file that they belong to, and sets the helpers
 * aside.
 */
final class JavaParts {
  /** The lines from the first helper on. */
  final List<String> helpers;

  private final Map<SourceText, List<Integer>> linesByFile = new LinkedHashMap<>();

  JavaParts(SourceText main, Translation translation) {
    List<String> lines = translation.text().lines().toList();
    int end = (int) lines.stream().takeWhile(line -> !line.strip().equals(Bundle.HELPERS)).count();
    // In a named package the helpers are inside the class, whose last brace still shows.
    boolean areInside = end < lines.size() && lines.get(end).startsWith(" ");
    helpers = lines.subList(end, lines.size() - (areInside ? 1 : 0));
    List<Integer> own = new ArrayList<>();
    linesByFile.put(main, own);
    List<Integer> member = new ArrayList<>();
    for (int number = 1; number <= end; number++) {
      String line = lines.get(number - 1);
      member.add(number);
      int indent = Text.indentOf(line);
      if ((indent == 0 && !line.isEmpty())
          || (indent == 2 && (line.endsWith("}") || line.endsWith(";")))) {
        List<SourceText> files =
            member.stream()
                .flatMap(each -> translation.sourceMap().originOf(each).stream())
                .map(Location::source)
                .toList();
        SourceText file =
            files.isEmpty() || files.stream().anyMatch(each -> each == main) ? main : files.get(0);
        // A file that is imported twice is read twice.
        SourceText known =
            linesByFile.keySet().stream()
                .filter(each -> each.name().equals(file.name()))
                .findFirst()
                .orElse(file);
        linesByFile.computeIfAbsent(known, key -> new ArrayList<>()).addAll(member);
        member.clear();
      }
    }
    if (areInside) {
      own.add(lines.size());
    }
  }

  /** The numbers of each file's lines of Java; the main file first. */
  Map<SourceText, List<Integer>> byFile() {
    return linesByFile;
  }
}
