package dev.loopwright.explain;

import dev.loopwright.api.Location;
import dev.loopwright.api.LoopNote;
import dev.loopwright.api.SourceMap;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Translation;
import dev.loopwright.explain.trace.Trace;
import dev.loopwright.support.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A program and its Java, highlighted and aligned: what both views draw. */
final class Listing {
  /** A loop of the main file, numbered from 1 in source order. */
  record Loop(int number, Location at, String note) {
    Trace.Place place() {
      return new Trace.Place(at.line(), at.column());
    }

    String title() {
      return "Loop " + number + ", line " + at.line();
    }
  }

  final String sourceName;
  final String javaName;
  final String javaText;
  final List<List<Syntax.Piece>> source;
  final List<List<Syntax.Piece>> java;
  final List<Alignment.Row> rows;
  final List<Loop> loops = new ArrayList<>();

  private final List<String> javaLines;
  private final int[] origins;
  private final int[] rowOfSource;
  private final SourceMap map;

  Listing(SourceText text, Translation translation, Syntax syntax) {
    sourceName = Text.visible(FileNames.withoutFolders(text.name()));
    javaName = translation.className() + ".java";
    javaText = translation.text();
    map = translation.sourceMap();
    javaLines = javaText.lines().toList();
    source = syntax.highlight(text.lines());
    java = Syntax.ofJava().highlight(javaLines);
    origins = new int[javaLines.size() + 1];
    for (int line = 1; line < origins.length; line++) {
      Optional<Location> origin = translation.sourceMap().originOf(line);
      origins[line] =
          origin
              .filter(at -> at.source() == text && at.line() <= source.size())
              .filter(at -> at.endLine() > at.line() || at.endColumn() > at.column())
              .map(Location::line)
              .orElse(0);
    }
    rows = Alignment.of(text.lines(), javaLines, origins);
    rowOfSource = new int[source.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      rowOfSource[rows.get(row).source()] = row;
    }
    for (LoopNote note : translation.loopNotes()) {
      if (note.loop().source() == text) {
        loops.add(new Loop(loops.size() + 1, note.loop(), Text.visible(note.text())));
      }
    }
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
