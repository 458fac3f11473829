package dev.loopwright.frontend.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.antlr.v4.runtime.tree.ParseTree;

/** Searches what the parser made. */
public final class ParseTrees {
  private ParseTrees() {}

  /** Whether the tree, or any node in it, passes the test. */
  public static boolean any(ParseTree tree, Predicate<ParseTree> test) {
    for (int index = 0; index < tree.getChildCount(); index++) {
      if (any(tree.getChild(index), test)) {
        return true;
      }
    }
    return test.test(tree);
  }

  /** The innermost node that passes the test, from this one outwards; or else the root. */
  public static ParseTree around(ParseTree node, Predicate<ParseTree> test) {
    ParseTree outer = node;
    while (outer.getParent() != null && !test.test(outer)) {
      outer = outer.getParent();
    }
    return outer;
  }

  public static ParseTree root(ParseTree node) {
    return around(node, outer -> false);
  }

  /** The nodes of one kind, in the order of the text. */
  public static <T> List<T> all(ParseTree tree, Class<T> kind) {
    List<T> found = new ArrayList<>();
    Deque<ParseTree> pending = new ArrayDeque<>(List.of(tree));
    while (!pending.isEmpty()) {
      ParseTree node = pending.pop();
      if (kind.isInstance(node)) {
        found.add(kind.cast(node));
      }
      for (int index = node.getChildCount() - 1; index >= 0; index--) {
        pending.push(node.getChild(index));
      }
    }
    return found;
  }
}
