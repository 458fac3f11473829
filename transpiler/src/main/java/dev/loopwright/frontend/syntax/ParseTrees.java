package dev.loopwright.frontend.syntax;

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
}
