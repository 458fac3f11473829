package dev.loopwright.passes.variables;

import dev.loopwright.ast.Stmt;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A position in a list of statements, within the position of the statement that holds it. Lists are
 * compared by identity, since equal ones are still different places.
 *
 * @param repeats whether the list may run several times for one run of the statement that holds it
 */
@SuppressWarnings("ReferenceEquality")
record Position(List<Stmt> list, int index, boolean repeats, @Nullable Position outer, int depth) {
  Stmt stmt() {
    return list.get(index);
  }

  boolean sharesListWith(Position other) {
    return list == other.list;
  }

  boolean isAt(Position other) {
    return sharesListWith(other) && index == other.index;
  }

  /** The position around this one at a depth, or itself if it lies no deeper. */
  Position outTo(int wanted) {
    Position each = this;
    while (each.depth > wanted && each.outer != null) {
      each = each.outer;
    }
    return each;
  }

  /**
   * The earlier of the two statements that hold this and the other in the innermost common list.
   */
  Position earlierWith(Position second) {
    Position one = this;
    Position other = second;
    while (!one.sharesListWith(other)) {
      if (one.depth >= other.depth) {
        one = Objects.requireNonNull(one.outer);
      } else {
        other = Objects.requireNonNull(other.outer);
      }
    }
    return one.index <= other.index ? one : other;
  }

  /** The position outside every list that repeats, between here and the list of another. */
  Position outsideRepetition(Position limit) {
    Position found = this;
    for (Position each = this;
        !each.sharesListWith(limit) && each.outer != null;
        each = each.outer) {
      found = each.repeats ? each.outer : found;
    }
    return found;
  }
}
