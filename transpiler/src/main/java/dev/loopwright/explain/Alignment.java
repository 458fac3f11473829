package dev.loopwright.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Puts the lines of a source and its Java into rows. Each side keeps its order. */
final class Alignment {
  private static final Pattern ONLY_CLOSES = Pattern.compile("[\\s});]*");
  private static final Pattern OPENS_LOOP = Pattern.compile("\\s*(for|while|do) .*");

  /** Two line numbers, either of which may be 0 for none. */
  record Row(int source, int java) {}

  private final List<String> source;
  private final List<String> java;
  private final int[] origins;
  private final Set<Integer> translated = new HashSet<>();
  private final List<Row> rows = new ArrayList<>();
  private int nextSource = 1;
  private int nextJava = 1;

  private Alignment(List<String> source, List<String> java, int[] origins) {
    this.source = source;
    this.java = java;
    this.origins = origins;
  }

  /**
   * @param origins the source line of each Java line, or 0, indexed by line number
   */
  static List<Row> of(List<String> source, List<String> java, int[] origins) {
    Alignment alignment = new Alignment(source, java, origins);
    for (Row pair : longestRisingChain(alignment.candidates())) {
      alignment.fillUpTo(pair.source, pair.java);
      alignment.add(true, true);
    }
    alignment.fillUpTo(source.size() + 1, java.size() + 1);
    return alignment.rows;
  }

  static boolean onlyCloses(String javaLine) {
    return ONLY_CLOSES.matcher(javaLine).matches();
  }

  /** Of adjacent Java lines from one source line, the loop's own line stands beside it. */
  private List<Row> candidates() {
    List<Row> pairs = new ArrayList<>();
    for (int line = 1; line <= java.size(); line++) {
      if (origins[line] == 0 || onlyCloses(java.get(line - 1))) {
        continue;
      }
      translated.add(origins[line]);
      Row last = pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
      if (last == null || last.source != origins[line]) {
        pairs.add(new Row(origins[line], line));
      } else if (opensLoop(line) && !opensLoop(last.java)) {
        pairs.set(pairs.size() - 1, new Row(origins[line], line));
      }
    }
    return pairs;
  }

  private boolean opensLoop(int javaLine) {
    return OPENS_LOOP.matcher(java.get(javaLine - 1)).matches();
  }

  /** The most pairs whose source lines rise as their Java lines do, by patience sorting. */
  private static List<Row> longestRisingChain(List<Row> pairs) {
    TreeMap<Integer, Row> chainEnds = new TreeMap<>();
    Map<Row, Row> previous = new HashMap<>();
    for (Row pair : pairs) {
      if (chainEnds.putIfAbsent(pair.source, pair) == null) {
        Optional.ofNullable(chainEnds.lowerEntry(pair.source))
            .ifPresent(lower -> previous.put(pair, lower.getValue()));
        Optional.ofNullable(chainEnds.higherKey(pair.source)).ifPresent(chainEnds::remove);
      }
    }
    Deque<Row> chain = new ArrayDeque<>();
    Row last = chainEnds.isEmpty() ? null : chainEnds.lastEntry().getValue();
    for (Row pair = last; pair != null; pair = previous.get(pair)) {
      chain.addFirst(pair);
    }
    return List.copyOf(chain);
  }

  /** Between two pairs, only closers and blanks share a row: other neighbours would mislead. */
  private void fillUpTo(int sourceLine, int javaLine) {
    while (nextSource < sourceLine && nextJava < javaLine) {
      boolean sourceBlank = source.get(nextSource - 1).isBlank();
      boolean javaBlank = java.get(nextJava - 1).isBlank();
      if (!onlyCloses(java.get(nextJava - 1)) || translated.contains(nextSource)) {
        add(false, true);
      } else {
        add(javaBlank || !sourceBlank, sourceBlank || !javaBlank);
      }
    }
    while (nextSource < sourceLine || nextJava < javaLine) {
      add(nextSource < sourceLine, nextJava < javaLine);
    }
  }

  private void add(boolean withSource, boolean withJava) {
    rows.add(new Row(withSource ? nextSource++ : 0, withJava ? nextJava++ : 0));
  }
}
