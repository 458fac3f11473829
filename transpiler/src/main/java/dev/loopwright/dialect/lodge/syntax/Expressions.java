package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GroupContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NameContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrimaryContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Questions about how an expression is written. */
public final class Expressions {
  private Expressions() {}

  /** The name, if the expression is nothing else. */
  public static @Nullable String name(ParseTree node) {
    return node instanceof PrimaryContext primary && primary.atom() instanceof NameContext name
        ? name.getText()
        : null;
  }

  /** The values of a tuple that is written out, or null. */
  public static @Nullable List<ExpressionContext> tupleParts(ExpressionContext node) {
    return node instanceof PrimaryContext primary
            && primary.atom() instanceof GroupContext group
            && !group.elements().COMMA().isEmpty()
        ? group.elements().expression()
        : null;
  }

  /** Whether the bare name stands anywhere in the tree. */
  public static boolean mentions(ParseTree tree, String name) {
    return ParseTrees.any(tree, node -> node instanceof NameContext && node.getText().equals(name));
  }
}
