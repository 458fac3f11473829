package dev.loopwright.java.layout;

import com.palantir.javapoet.TypeName;
import java.util.List;

/** A piece of a line. */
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

  /** A name that JavaPoet will spell, and import if need be. */
  record Name(TypeName type, int width) implements Piece {}

  /** The space between two type arguments, where a line is broken only if nothing else helps. */
  record LastResort() implements Piece {
    @Override
    public int width() {
      return 1;
    }
  }

  /** A lambda's statements. */
  record Body(List<Line> lines) implements Piece {
    @Override
    public int width() {
      return ENDLESS;
    }
  }

  /** The stretches between the breaks of one group. */
  record Group(Style style, List<Stretch> stretches, int width) implements Piece {}

  /**
   * The pieces from one break to the next of the same group.
   *
   * @param gap what stands before it, if the line is not broken there
   * @param width without the gap
   */
  record Stretch(String gap, List<Piece> pieces, int width) {}
}
