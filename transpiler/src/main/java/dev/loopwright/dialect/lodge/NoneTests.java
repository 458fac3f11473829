package dev.loopwright.dialect.lodge;

import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BinaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IfStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.JumpStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ReturnStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.WhileLoopContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** The tests for None that narrow a variable in the brace syntax, as a {@code swype} does. */
record NoneTests(Context context) {
  /** The {@code x} of {@code x isnt None}, if the code that then runs mentions it. */
  @Nullable String present(ExpressionContext test, ParseTree guarded) {
    String name = tested(test, "isnt", "!=");
    return name != null && Expressions.mentions(guarded, name) ? name : null;
  }

  /** Likewise for a loop's condition. */
  @Nullable String presentInLoop(WhileLoopContext loop) {
    String name = present(loop.expression(), loop.block());
    return name != null && staysKnown(name, loop, loop.block().statement()) ? name : null;
  }

  /** The {@code x} of {@code x is None}, if the statements that run otherwise mention it. */
  @Nullable String absent(ExpressionContext test, List<? extends ParseTree> otherwise) {
    String name = tested(test, "is", "==");
    return name != null
            && otherwise.stream().anyMatch(each -> Expressions.mentions(each, name))
            && staysKnown(name, test, otherwise)
        ? name
        : null;
  }

  /** The {@code x} of a statement that jumps away if that is None. */
  @Nullable String guarded(StatementContext node, List<StatementContext> rest) {
    if (node.getParent() instanceof ProgramContext) {
      return null;
    } else if (node instanceof JumpStatementContext jump && jump.IF() != null) {
      return absent(jump.expression(), rest);
    }
    return node instanceof IfStatementContext choice
            && choice.branch().size() == 1
            && choice.block() == null
            && jumpsAway(choice.branch(0).block())
        ? absent(choice.branch(0).expression(), rest)
        : null;
  }

  private static boolean jumpsAway(BlockContext block) {
    StatementContext last = block.statement(block.statement().size() - 1);
    return last instanceof ReturnStatementContext
        || (last instanceof JumpStatementContext jump && jump.IF() == null);
  }

  private @Nullable String tested(ExpressionContext node, String... operators) {
    return context.usesBraces()
            && node instanceof BinaryContext test
            && List.of(operators).contains(test.op.getText())
            && test.expression(1).getText().equals("None")
        ? Expressions.name(test.expression(0))
        : null;
  }

  /** Whether it is a variable that no other function assigns, nor a loop among these statements. */
  private boolean staysKnown(String name, ParseTree place, List<? extends ParseTree> code) {
    ParseTree own = ParseTrees.around(place, NoneTests::isFunction);
    return context.place().names().find(name) instanceof Symbol.Local local
        && local.frame() == context.frame()
        && !ParseTrees.any(own, part -> part != own && isFunction(part) && assigns(part, name))
        && code.stream()
            .noneMatch(
                each ->
                    ParseTrees.any(
                        each,
                        part ->
                            part instanceof StatementContext inner
                                && Expressions.isLoop(inner)
                                && assigns(inner, name)));
  }

  private static boolean isFunction(ParseTree node) {
    return node instanceof FunctionContext
        || node instanceof LambdaContext
        || node instanceof ClassDefinitionContext;
  }

  private static boolean assigns(ParseTree code, String name) {
    return ParseTrees.any(
        code,
        part ->
            part instanceof AssignmentContext assignment
                && Expressions.isOrHolds(assignment.expression(0), name));
  }
}
