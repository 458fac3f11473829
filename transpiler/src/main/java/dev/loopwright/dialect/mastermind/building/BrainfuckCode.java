package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Command;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns in-line Brainfuck into calls on the tape. Outside such a block the head rests at position
 * 0. A block moves it out and back by the same distance, so one that ends somewhere else shifts all
 * later code with it, as it does in Brainfuck.
 */
final class BrainfuckCode {
  private final Statements statements;
  private final Storage storage;
  private final TapeAccess tape;

  BrainfuckCode(Statements statements, Storage storage) {
    this.statements = statements;
    this.storage = storage;
    tape = storage.tape();
  }

  void add(Clause.Brainfuck block, List<Stmt> into) {
    Span start = block.span().file().span(block.span().start(), block.span().start() + 2);
    Span end = block.span().file().span(block.span().end() - 1, block.span().end());
    if (block.variable() != null) {
      into.add(tape.run(start, "right", storage.position(block.variable())));
      addAll(block.commands(), into);
      into.add(tape.run(end, "left", storage.position(block.variable().at(end))));
    } else {
      int position = storage.frame().start(block);
      addMove(position, start, into);
      addAll(block.commands(), into);
      addMove(-position, end, into);
    }
  }

  private void addAll(List<Command> commands, List<Stmt> into) {
    for (Command command : commands) {
      if (command instanceof Command.Add add) {
        into.add(tape.run(add.span(), "add", Exprs.literal(add.span(), add.amount())));
      } else if (command instanceof Command.Move move) {
        addMove(move.distance(), move.span(), into);
      } else if (command instanceof Command.Read read) {
        into.add(tape.run(read.span(), "read"));
      } else if (command instanceof Command.Write write) {
        into.add(statements.writeTape(write.span()));
      } else if (command instanceof Command.Loop loop) {
        into.add(loop.clears() ? tape.run(loop.span(), "clear") : loop(loop));
      } else if (command instanceof Command.Embedded embedded) {
        into.add(new Stmt.Block(embedded.block().span(), statements.unscoped(embedded.block())));
      } else if (command instanceof Command.Remark remark) {
        into.add(remark.trivia());
      }
    }
  }

  private void addMove(int distance, Span span, List<Stmt> into) {
    if (distance != 0) {
      into.add(
          tape.run(span, distance > 0 ? "right" : "left", Exprs.literal(span, Math.abs(distance))));
    }
  }

  private Stmt loop(Command.Loop loop) {
    Span span = loop.span();
    Expr test =
        Exprs.binary(span, Operator.NOT_EQUAL, tape.call(span, "get"), Exprs.literal(span, 0));
    List<Stmt> body = new ArrayList<>();
    addAll(loop.body(), body);
    Label label = new Label(null, "Brainfuck's `[ ]` repeats until the cell under the head is 0");
    return new Stmt.Loop(span, label, new Driver.While(test), new Stmt.Block(span, body));
  }
}
