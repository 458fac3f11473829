package dev.loopwright.java.layout;

import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A statement, the head or end of one, or a comment, however long. Its depth counts the blocks
 * around it.
 */
sealed interface Line {
  record Code(int depth, Piece.Group content, @Nullable Span origin) implements Line {}

  /** A trailing one belongs at the end of the line before. */
  record Comment(int depth, String text, boolean trailing, @Nullable Span origin) implements Line {}
}
