package dev.loopwright.java.layout;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of the file: strings, and names for JavaPoet to spell. */
final class Row {
  final int indent;
  final List<Object> tokens = new ArrayList<>();
  final @Nullable Span origin;

  /** The column at which it ends so far. */
  int end;

  Row(int indent, @Nullable Span origin) {
    this.indent = indent;
    this.origin = origin;
    end = indent;
  }

  void add(Object token, int width) {
    tokens.add(token);
    end += width;
  }

  void add(String text) {
    if (!text.isEmpty()) {
      add(text, text.length());
    }
  }
}
