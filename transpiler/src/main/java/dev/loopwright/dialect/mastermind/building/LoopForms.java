package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Turns {@code while}, {@code drain} and {@code copy} into the shared loop, or into arithmetic. */
final class LoopForms {
  private static final List<String> COUNTERS =
      List.of("pass", "innerPass", "thirdPass", "fourthPass", "fifthPass", "sixthPass");

  private final Statements statements;
  private final Storage storage;
  private final Arithmetic arithmetic;
  private int depth;

  LoopForms(Statements statements, Storage storage, Arithmetic arithmetic) {
    this.statements = statements;
    this.storage = storage;
    this.arithmetic = arithmetic;
  }

  Stmt whileLoop(Clause.While loop) {
    Label label =
        new Label(null, "A `while` loop repeats until " + loop.cell().span().quoted() + " is 0");
    return new Stmt.Loop(loop.span(), label, untilZero(loop.cell()), statements.block(loop.body()));
  }

  void addCounting(Clause.Count loop, List<Stmt> into) {
    Place counter = loop.counter();
    if (loop.kind() == Clause.Count.Kind.DRAIN_VARIABLE) {
      // A cell that is drained into itself goes round its 256 values, or never reaches 0.
      if (loop.body() == null && !feeds(loop, counter)) {
        List<Stmt> moves = transfer(loop);
        moves.add(storage.set(counter, Exprs.literal(loop.span(), 0), loop.span()));
        into.add(inPlaceOf(loop, moves));
      } else {
        into.add(countDown(loop));
      }
    } else if (loop.body() == null) {
      into.add(inPlaceOf(loop, transfer(loop)));
    } else if (storage.frame().position(counter.slot()) == null) {
      into.add(countPasses(loop));
    } else {
      Span source = loop.source().span();
      statements.add(
          new Clause.Declare(counter.slot(), List.of(loop.source()), null, source), into);
      into.add(countDown(loop));
    }
  }

  private boolean feeds(Clause.Count loop, Place cell) {
    return loop.targets().stream().anyMatch(target -> storage.overlap(target, cell));
  }

  /** Without a body, the loop only adds its count to each target. */
  private List<Stmt> transfer(Clause.Count loop) {
    List<Stmt> into = new ArrayList<>();
    Sum amount = loop.source();
    Span span = loop.span();
    boolean computed = !amount.isConstant() && amount.lonePlace().isEmpty();
    if (loop.targets().size() > 1
        && (computed || amount.places().stream().anyMatch(cell -> feeds(loop, cell)))) {
      Slot kept = Slot.local("amount", Shape.Cell.CELL, amount.span());
      statements.add(new Clause.Declare(kept, List.of(amount), null, span), into);
      amount = Sum.of(Place.of(kept, span), span);
    }
    for (Place target : loop.targets()) {
      into.add(arithmetic.add(target, false, amount, span));
    }
    return into;
  }

  /** The label keeps the loop in the program's explanation. */
  private static Stmt inPlaceOf(Clause.Count loop, List<Stmt> moves) {
    return new Stmt.Labeled(loop.span(), label(loop), new Stmt.Block(loop.span(), moves));
  }

  private Stmt countDown(Clause.Count loop) {
    Span span = loop.counter().span();
    List<Stmt> pass = pass(loop);
    pass.add(arithmetic.add(loop.counter(), true, Sum.of(1, span), span));
    return new Stmt.Loop(
        loop.span(), label(loop), untilZero(loop.counter()), new Stmt.Block(loop.span(), pass));
  }

  private Stmt countPasses(Clause.Count loop) {
    Span span = loop.source().span();
    String name = COUNTERS.get(Math.min(depth, COUNTERS.size() - 1));
    Driver driver =
        new Driver.Count(
            Variable.declared(span, name, Type.Primitive.INT),
            Exprs.literal(span, 0),
            arithmetic.unsigned(loop.source()),
            Exprs.literal(span, 1),
            Driver.Count.Mode.EXCLUSIVE);
    depth++;
    List<Stmt> pass = pass(loop);
    depth--;
    return new Stmt.Loop(loop.span(), label(loop), driver, new Stmt.Block(loop.span(), pass));
  }

  /** Returns the body, followed by the step of each target. */
  private List<Stmt> pass(Clause.Count loop) {
    List<Stmt> pass = new ArrayList<>();
    if (loop.body() != null) {
      pass.addAll(statements.block(loop.body()).statements());
    }
    for (Place target : loop.targets()) {
      pass.add(arithmetic.add(target, false, Sum.of(1, target.span()), target.span()));
    }
    return pass;
  }

  private Driver untilZero(Place cell) {
    return new Driver.While(arithmetic.test(Sum.of(cell, cell.span()), false));
  }

  private static Label label(Clause.Count loop) {
    String source = loop.source().span().quoted();
    String form =
        switch (loop.kind()) {
          case DRAIN_VARIABLE -> "A `drain` loop counts " + source + " down to 0";
          case DRAIN_VALUE ->
              "A `drain` loop works out " + source + " once and makes that many passes";
          case COPY -> "A `copy` loop makes as many passes as " + source + " holds at the start";
        };
    String targets =
        loop.targets().stream()
            .map(target -> target.span().quoted())
            .collect(Collectors.joining(" and "));
    return new Label(
        null, targets.isEmpty() ? form : form + ", adding 1 to " + targets + " after each pass");
  }
}
