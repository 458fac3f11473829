package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConditionalContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Switch_Context;
import dev.loopwright.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Keeps track of the current block's IT, which gets a variable only where it needs one. */
final class ImplicitVariable {
  private final Walk walk;

  ImplicitVariable(Walk walk) {
    this.walk = walk;
  }

  /** The value of IT. */
  Expr take(Span span) {
    Block block = walk.block();
    Expr pending = block.pendingIt;
    if (pending != null) {
      block.pendingIt = null;
      return pending;
    }
    Block.It it = block.it;
    if (it == null) {
      return Exprs.nullValue(span);
    }
    walk.hindsight.note(Fact.IT_KEPT, it.setter());
    return Exprs.read(span, it.variable());
  }

  /** Sets IT, which needs no variable if nothing looks at it, or only what follows at once. */
  void setBy(SentenceContext statement, @Nullable StatementContext next) {
    Block block = walk.block();
    Hindsight hindsight = walk.hindsight;
    boolean isTaken = next instanceof ConditionalContext || next instanceof Switch_Context;
    if (next == null && block.node instanceof FunctionContext function) {
      hindsight.imply(Fact.RESULT_USED, function, Fact.RESULT_USED, statement);
      if (!Ordering.calls(statement)) {
        hindsight.note(Fact.RESULT_USED, function);
      }
      isTaken = hindsight.holds(Fact.RETURNS, function);
    }
    if (isTaken) {
      hindsight.note(Fact.RESULT_USED, statement);
    }
    hindsight.imply(Fact.IT_KEPT, statement, Fact.RESULT_USED, statement);

    Expr value = walk.expressions.translate(statement.subject);
    if (!keep(statement, value)) {
      if (isTaken) {
        block.pendingIt = value;
      } else {
        block.add(value);
      }
    }
  }

  /** Makes a value the IT of the current block. Returns whether it had to be stored. */
  boolean keep(ParserRuleContext setter, Expr value) {
    Block block = walk.block();
    Span span = value.span();
    Variable variable = block.itVariable == null ? Variable.widening(span, "it") : block.itVariable;
    block.it = new Block.It(setter, variable);
    if (!walk.hindsight.holds(Fact.IT_KEPT, setter)) {
      return false;
    }
    if (block.itVariable == null) {
      block.statements.add(new Stmt.Declare(span, variable, value));
    } else {
      block.add(Exprs.assign(span, Exprs.read(span, variable), value));
    }
    block.itVariable = variable;
    return true;
  }
}
