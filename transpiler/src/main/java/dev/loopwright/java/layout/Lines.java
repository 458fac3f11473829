package dev.loopwright.java.layout;

import com.palantir.javapoet.TypeName;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects code as lines of nested groups, for {@link LineBreaker}. */
public class Lines {
  /** A group that is still being written. */
  private static final class Open {
    final Style style;
    final List<Piece.Stretch> stretches = new ArrayList<>(2);
    List<Piece> pieces = new ArrayList<>();
    String gap = "";

    Open(Style style) {
      this.style = style;
    }

    void breakHere(String nextGap) {
      int width = 0;
      for (Piece piece : pieces) {
        width = Math.min(Piece.ENDLESS, width + piece.width());
      }
      stretches.add(new Piece.Stretch(gap, pieces, width));
      pieces = new ArrayList<>();
      gap = nextGap;
    }

    Piece.Group close() {
      breakHere("");
      int width = 0;
      for (Piece.Stretch stretch : stretches) {
        width = Math.min(Piece.ENDLESS, width + stretch.gap().length() + stretch.width());
      }
      return new Piece.Group(style, stretches, width);
    }
  }

  private List<Line> lines = new ArrayList<>();
  private Deque<Open> groups = new ArrayDeque<>(List.of(new Open(Style.FILLED)));
  private @Nullable Span origin;
  private int depth;

  protected final void addText(String text) {
    if (!text.isEmpty()) {
      add(new Piece.Text(text));
    }
  }

  protected final void addName(TypeName type, int width) {
    add(new Piece.Name(type, width));
  }

  protected final void addLastResort() {
    add(new Piece.LastResort());
  }

  private void add(Piece piece) {
    groups.element().pieces.add(piece);
  }

  /** Writes a group, which stays on one line if it fits. */
  public final void group(Style style, Runnable writing) {
    groups.push(new Open(style));
    writing.run();
    Piece.Group closed = groups.pop().close();
    add(closed);
  }

  /** Where the line may be broken, and otherwise has a space. */
  public final void space() {
    groups.element().breakHere(" ");
  }

  /** Where the line may be broken, and otherwise has nothing. */
  public final void joint() {
    groups.element().breakHere("");
  }

  protected final void setOrigin(Span span) {
    origin = span;
  }

  public final void endLine() {
    lines.add(new Line.Code(depth, groups.pop().close(), origin));
    groups.push(new Open(Style.FILLED));
    origin = null;
  }

  public final void comment(String text, boolean trailing) {
    lines.add(new Line.Comment(depth, text, trailing, origin));
    origin = null;
  }

  /** Ends the line, and writes those of the block that it opens. */
  public final void block(Runnable writing) {
    endLine();
    depth++;
    writing.run();
    depth--;
  }

  /** Writes the statements that interrupt the current line. */
  public final void body(Runnable writing) {
    List<Line> outerLines = lines;
    Deque<Open> outerGroups = groups;
    Span outerOrigin = origin;
    int outerDepth = depth;
    lines = new ArrayList<>();
    groups = new ArrayDeque<>(List.of(new Open(Style.FILLED)));
    origin = null;
    depth = 1;
    writing.run();
    Piece body = new Piece.Body(lines);
    lines = outerLines;
    groups = outerGroups;
    origin = outerOrigin;
    depth = outerDepth;
    add(body);
  }

  List<Line> all() {
    return lines;
  }
}
