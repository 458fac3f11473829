package dev.loopwright.java;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Breaks one long line at its marks, outermost groups first. */
final class LineBreaker {
  static final int WIDTH = 100;
  private static final int CONTINUATION = 4;

  private LineBreaker() {}

  static List<String> lines(String marked) {
    int[] widths = widthsAfterBreaks(marked);
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int indent = marked.length() - marked.stripLeading().length();
    int base = indent + CONTINUATION;
    Deque<Integer> groups = new ArrayDeque<>();
    for (int i = 0; i < marked.length(); i++) {
      char unit = marked.charAt(i);
      if (unit == Marks.OPEN) {
        groups.push(Math.min(indent + CONTINUATION, Math.max(base, WIDTH / 2)));
      } else if (unit == Marks.CLOSE) {
        groups.poll();
      } else if (unit == Marks.SPACE || unit == Marks.JOINT) {
        int next = groups.isEmpty() ? base : groups.peek();
        if (line.length() + widths[i] > WIDTH && line.length() > next) {
          lines.add(line.toString());
          indent = next;
          line = new StringBuilder(" ".repeat(indent));
        } else if (unit == Marks.SPACE) {
          line.append(' ');
        }
      } else {
        line.append(unit);
      }
    }
    lines.add(line.toString());
    return lines;
  }

  /** For each break, the width up to the next one of its own group or of one around it. */
  private static int[] widthsAfterBreaks(String marked) {
    int[] widths = new int[marked.length()];
    int[] depths = new int[marked.length()];
    Deque<Integer> open = new ArrayDeque<>();
    int depth = 0;
    int lowest = 0;
    int column = 0;
    for (int i = 0; i < marked.length(); i++) {
      char unit = marked.charAt(i);
      if (unit == Marks.OPEN) {
        depth++;
      } else if (unit == Marks.CLOSE) {
        lowest = Math.min(lowest, --depth);
      } else if (unit == Marks.SPACE || unit == Marks.JOINT) {
        while (!open.isEmpty() && (depths[open.peek()] >= depth || depths[open.peek()] > lowest)) {
          widths[open.pop()] += column;
        }
        widths[i] = -column;
        depths[i] = depth;
        lowest = depth;
        open.push(i);
        column += unit == Marks.SPACE ? 1 : 0;
      } else {
        column++;
      }
    }
    while (!open.isEmpty()) {
      widths[open.pop()] += column;
    }
    return widths;
  }
}
