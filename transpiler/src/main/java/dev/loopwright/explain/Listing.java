package dev.loopwright.explain;

import dev.loopwright.api.Location;
import dev.loopwright.api.LoopNote;
import dev.loopwright.api.SourceMap;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Translation;
import dev.loopwright.explain.trace.Trace;
import dev.loopwright.support.FileNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A program and its Java, highlighted and aligned: what both views draw. */
final class Listing {
  /** A loop of the file, numbered from 1 in source order; or, with the number 0, a variable. */
  record Loop(int number, Location at, String note) {
    Trace.Place place() {
      return new Trace.Place(at.line(), at.column());
    }

    String title() {
      return (number == 0 ? "Line " : "Loop " + number + ", line ") + at.line();
    }
  }

  final String sourceName;
  final String javaName;
  final String javaText;
  final List<List<Syntax.Piece>> source;
  final List<List<Syntax.Piece>> java;
  final List<Alignment.Row> rows;
  final List<Loop> loops = new ArrayList<>();

  /** The notes on loops and on variables, in source order. */
  final List<Loop> notes = new ArrayList<>();

  private final List<String> javaLines;
  private final int[] origins;
  private final int[] rowOfSource;
  private final SourceMap map;

  /**
   * @param shown the numbers of the lines of Java that belong to this file
   */
  Listing(SourceText text, Translation translation, List<Integer> shown, Syntax syntax) {
    sourceName = Text.visible(FileNames.withoutFolders(text.name()));
    javaName = translation.className() + ".java";
    javaText = translation.text();
    map = translation.sourceMap();
    javaLines = javaText.lines().toList();
    source = syntax.highlight(text.lines());
    java = Syntax.ofJava().highlight(javaLines.subList(0, Collections.max(shown)));
    origins = new int[javaLines.size() + 1];
    for (int line = 1; line < origins.length; line++) {
      Optional<Location> origin = translation.sourceMap().originOf(line);
      origins[line] =
          origin
              .filter(at -> at.source().name().equals(text.name()) && at.line() <= source.size())
              .filter(at -> at.endLine() > at.line() || at.endColumn() > at.column())
              .map(Location::line)
              .orElse(0);
    }
    int[] shownOrigins =
        IntStream.rangeClosed(0, shown.size())
            .map(index -> index == 0 ? 0 : origins[shown.get(index - 1)])
            .toArray();
    rows =
        Alignment.of(
                text.lines(),
                shown.stream().map(line -> javaLines.get(line - 1)).toList(),
                shownOrigins)
            .stream()
            .map(
                row ->
                    new Alignment.Row(
                        row.source(), row.java() == 0 ? 0 : shown.get(row.java() - 1)))
            .toList();
    rowOfSource = new int[source.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      rowOfSource[rows.get(row).source()] = row;
    }
    for (LoopNote note : translation.loopNotes()) {
      if (note.loop().source() == text) {
        loops.add(new Loop(loops.size() + 1, note.loop(), Text.visible(note.text())));
      }
    }
    notes.addAll(loops);
    translation.variableNotes().stream()
        .filter(note -> note.loop().source() == text && note.loop().line() <= source.size())
        .forEach(note -> notes.add(new Loop(0, note.loop(), Text.visible(note.text()))));
    notes.sort(Comparator.comparingInt(note -> note.at().line()));
  }

  /** The line of the main file that a Java line came from, or 0. */
  int originOf(int javaLine) {
    return origins[javaLine];
  }

  /** The column at which that code begins. */
  int columnOf(int javaLine) {
    return map.originOf(javaLine).map(Location::column).orElse(0);
  }

  /** Whether a Java line does more than close something. */
  boolean saysSomething(int javaLine) {
    return !Alignment.onlyCloses(javaLines.get(javaLine - 1));
  }

  int firstRowOf(Loop loop) {
    return rowOfSource[loop.at.line()];
  }

  /** The row where a loop has ended on both sides. */
  int lastRowOf(Loop loop) {
    if (loop.number == 0) {
      return firstRowOf(loop);
    }
    int row = rowOfSource[Math.min(loop.at.endLine(), source.size())];
    int head = rows.get(firstRowOf(loop)).java();
    int indent = head == 0 ? Integer.MAX_VALUE : Text.indentOf(javaLines.get(head - 1));
    while (row + 1 < rows.size() && continuesInJava(rows.get(row + 1), loop, indent)) {
      row++;
    }
    return row;
  }

  private boolean continuesInJava(Alignment.Row row, Loop loop, int indent) {
    if (row.java() == 0 || Text.indentOf(javaLines.get(row.java() - 1)) < indent) {
      return false;
    }
    int origin = origins[row.java()];
    return !saysSomething(row.java()) || (origin >= loop.at.line() && origin <= loop.at.endLine());
  }
}
