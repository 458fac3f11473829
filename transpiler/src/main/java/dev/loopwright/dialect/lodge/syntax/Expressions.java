package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GroupContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IfStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NameContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrimaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PropertyContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.RangeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ReturnStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchStatementContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Whether the tree has such a statement outside the functions that it defines. */
  public static boolean hasOwn(ParseTree tree, Class<? extends StatementContext> kind) {
    return kind.isInstance(tree)
        || (!(tree instanceof LambdaContext)
            && !(tree instanceof FunctionContext)
            && !(tree instanceof PropertyContext)
            && !(tree instanceof ClassDefinitionContext)
            && IntStream.range(0, tree.getChildCount())
                .anyMatch(index -> hasOwn(tree.getChild(index), kind)));
  }

  public static boolean isLoop(StatementContext node) {
    return node.getStart().getType() == LodgeLexer.LOOP;
  }

  /** Whether every way through the block ends in a statement that has a value. */
  public static boolean endsInValue(@Nullable BlockContext block) {
    if (block == null || block.statement().isEmpty()) {
      return false;
    }
    StatementContext last = block.statement(block.statement().size() - 1);
    if (last instanceof IfStatementContext choice) {
      return endsInValue(choice.block())
          && choice.branch().stream().allMatch(each -> endsInValue(each.block()));
    } else if (last instanceof SwitchStatementContext choice) {
      return choice.switchCase().stream().allMatch(each -> endsInValue(each.block()));
    }
    return last instanceof ExpressionStatementContext
        || last instanceof ReturnStatementContext
        || isLoop(last);
  }

  /** The range in angle brackets, or without any, if the expression is nothing else. */
  public static @Nullable RangeContext range(ExpressionContext node) {
    return node instanceof PrimaryContext primary
            && primary.atom() instanceof RangeContext range
            && range.SQUARE_CLOSE() == null
        ? range
        : null;
  }

  /** Whether what is assigned to is the name, or a tuple with it. */
  public static boolean isOrHolds(ExpressionContext target, String name) {
    List<ExpressionContext> parts = tupleParts(target);
    return parts == null
        ? name.equals(name(target))
        : parts.stream().anyMatch(part -> isOrHolds(part, name));
  }
}
