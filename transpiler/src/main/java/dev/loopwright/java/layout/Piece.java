package dev.loopwright.java.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A piece of a marked line. */
sealed interface Piece {
  /** The width of what cannot stand on one line. */
  int ENDLESS = 1_000_000;

  /** Its width on one line. */
  int width();

  /** Text that is never broken. */
  record Text(String text) implements Piece {
    @Override
    public int width() {
      return text.length();
    }
  }

  /** The place of a lambda's statements. */
  record Body() implements Piece {
    @Override
    public int width() {
      return ENDLESS;
    }
  }

  /**
   * The stretches between the breaks of one group.
   *
   * @param style the mark that opened it
   */
  record Group(char style, List<Stretch> stretches, int width) implements Piece {}

  /**
   * The pieces from one break to the next of the same group.
   *
   * @param gap what stands before it, if the line is not broken there
   * @param width without the gap
   */
  record Stretch(String gap, List<Piece> pieces, int width) {}

  /** Reads a line whose only marks are those of groups, breaks and bodies. */
  static Group parse(String marked) {
    Deque<Builder> around = new ArrayDeque<>();
    Builder group = new Builder(Marks.FILLED);
    for (int i = 0; i < marked.length(); i++) {
      char unit = marked.charAt(i);
      switch (unit) {
        case Marks.FILLED, Marks.STACKED, Marks.RELUCTANT, Marks.LIST -> {
          around.push(group);
          group = new Builder(unit);
        }
        case Marks.CLOSE -> {
          Group closed = group.build();
          group = around.pop();
          group.add(closed);
        }
        case Marks.SPACE -> group.beginStretch(" ");
        case Marks.JOINT -> group.beginStretch("");
        case Marks.BODY -> group.add(new Body());
        default -> group.text.append(unit);
      }
    }
    return group.build();
  }

  /** A group that is still being read. */
  final class Builder {
    private final char style;
    private final List<Stretch> stretches = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private List<Piece> pieces = new ArrayList<>();
    private String gap = "";

    private Builder(char style) {
      this.style = style;
    }

    private void add(Piece piece) {
      endText();
      pieces.add(piece);
    }

    private void endText() {
      if (text.length() > 0) {
        pieces.add(new Text(text.toString()));
        text.setLength(0);
      }
    }

    private void beginStretch(String nextGap) {
      endText();
      int width = 0;
      for (Piece piece : pieces) {
        width = Math.min(ENDLESS, width + piece.width());
      }
      stretches.add(new Stretch(gap, pieces, width));
      pieces = new ArrayList<>();
      gap = nextGap;
    }

    private Group build() {
      beginStretch("");
      int width = 0;
      for (Stretch stretch : stretches) {
        width = Math.min(ENDLESS, width + stretch.gap.length() + stretch.width);
      }
      return new Group(style, stretches, width);
    }
  }
}
