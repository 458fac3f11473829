package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FoundContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LeaveContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Translates {@code GTFO}, {@code WHATEVER} and {@code FOUND YR}. */
record Jumps(Translation translation, Expressions expressions) {

  void translate(StatementContext statement) {
    Span span = translation.span(statement);
    if (statement instanceof FoundContext found) {
      Expr result = expressions.translate(found.expression());
      translation.noobs.jump(translation.block());
      leaveFunction(span, result);
      return;
    }
    translation.noobs.jump(translation.block());
    boolean isLeave = statement instanceof LeaveContext;
    String name = statement.getChildCount() > 1 ? statement.getStop().getText() : null;
    List<String> around = new ArrayList<>();
    for (Block block = translation.block(); block != null; block = block.outerInFunction()) {
      Block.Exit exit = block.exit;
      if (exit != null) {
        around.addAll(new TreeSet<>(exit.names()));
      }
      if (block.isObject()) {
        break;
      } else if (exit != null
          && (name == null ? isLeave || exit.isLoop() : exit.names().contains(name))) {
        Label label = exit.label();
        add(isLeave ? new Stmt.Break(span, label) : new Stmt.Continue(span, label));
        return;
      }
    }
    if (name != null) {
      translation.problems.add(
          Problem.error(span, Message.NO_LOOP_CALLED, name).suggesting(name, around));
    } else if (isLeave) {
      leaveFunction(span, null);
    } else {
      translation.problems.error(span, Message.CONTINUE_OUTSIDE_LOOP);
    }
  }

  /** At the top level, it ends the program. */
  private void leaveFunction(Span span, @Nullable Expr result) {
    for (Block block = translation.block(); block != null; block = block.outerInFunction()) {
      if (block.isObject()) {
        translation.problems.error(span, Message.JUMP_OUT_OF_OBJECT);
      }
    }
    translation.mayStop();

    if (!(translation.block().root().node instanceof FunctionContext function)) {
      if (result != null) {
        translation.block().add(result);
      }
      add(new Stmt.Return(span, null));
    } else if (result != null) {
      translation.facts.note(Fact.RETURNS, function);
      add(new Stmt.Return(span, result));
    } else {
      boolean returns = translation.facts.holds(Fact.RETURNS, function);
      add(new Stmt.Return(span, returns ? Exprs.nullValue(span) : null));
    }
  }

  private void add(Stmt jump) {
    translation.block().statements.add(jump);
  }
}
