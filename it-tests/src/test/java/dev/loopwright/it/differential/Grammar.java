package dev.loopwright.it.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The well-typed programs of a dialect, as rules named after types. docs/testing.md has the format.
 *
 * @param rules the templates of each rule, repeated by their weights
 */
record Grammar(Map<String, List<String>> rules) {
  private static final Pattern HEAD = Pattern.compile("(\\w+)(?:\\*(\\d+))?: ?(.*)");

  static Grammar read(Path file) throws IOException {
    Map<String, List<String>> rules = new HashMap<>();
    String text = Files.readString(file).replaceAll("(?m)^(#.*)?\n", "");
    for (String entry : text.split("\n(?! )")) {
      String[] parts = entry.split("\n", 2);
      Matcher head = HEAD.matcher(parts[0]);
      if (!head.matches()) {
        throw new IllegalArgumentException(file + " has no rule in: " + entry);
      }
      List<String> templates =
          parts.length == 1 ? List.of(head.group(3).split(" ¦ ")) : List.of(parts[1].stripIndent());
      int weight = head.group(2) == null ? 1 : Integer.parseInt(head.group(2));
      for (int copy = 0; copy < weight; copy++) {
        rules.computeIfAbsent(head.group(1), name -> new ArrayList<>()).addAll(templates);
      }
    }
    return new Grammar(rules);
  }
}
