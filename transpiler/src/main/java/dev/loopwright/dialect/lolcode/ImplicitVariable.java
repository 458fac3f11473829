package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;

/** Keeps track of the current block's IT, which gets a variable only where it needs one. */
record ImplicitVariable(Translation translation) {

  /** The value of IT. */
  Expr take(Span span) {
    Block block = translation.block();
    Expr pending = block.pendingIt;
    if (pending != null) {
      block.pendingIt = null;
      return pending;
    }
    Block.It it = block.it;
    if (it == null) {
      return Exprs.nullValue(span);
    }
    translation.facts.note(Fact.IT_KEPT, it.setter());
    return Exprs.read(span, it.variable());
  }

  /** Makes a value the IT of the current block. Returns whether it had to be stored. */
  boolean keep(ParserRuleContext setter, Expr value) {
    Block block = translation.block();
    Span span = value.span();
    Variable variable = block.itVariable == null ? Variable.widening(span, "it") : block.itVariable;
    block.it = new Block.It(setter, variable);
    if (!translation.facts.holds(Fact.IT_KEPT, setter)) {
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
