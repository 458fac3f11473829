package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Mastermind moves a value by clearing a cell and then filling it. This joins the two steps, so
 * that the Java says {@code a = b} instead of {@code a = 0; a += b}.
 */
final class Moves {
  private final Storage storage;

  Moves(Storage storage) {
    this.storage = storage;
  }

  List<Clause> join(List<Clause> clauses) {
    List<Clause> joined = new ArrayList<>();
    for (Clause clause : clauses) {
      List<Clause> both =
          joined.isEmpty() ? List.of() : join(joined.get(joined.size() - 1), clause);
      if (both.isEmpty()) {
        joined.add(clause);
      } else {
        joined.remove(joined.size() - 1);
        joined.addAll(both);
      }
    }
    return joined;
  }

  /** Returns what two clauses become together, or nothing if they stay as they are. */
  private List<Clause> join(Clause first, Clause second) {
    if (first instanceof Clause.Declare declare && startsClear(declare)) {
      Slot slot = declare.slot();
      if (second instanceof Clause.Input input && input.target().slot() == slot) {
        return List.of(new Clause.DeclareInput(slot, declare.span().to(input.span())));
      }
      if (second instanceof Clause.Count loop && fills(loop, Place.of(slot, slot.span()))) {
        return moved(new Clause.Declare(slot, List.of(loop.source()), null, declare.span()), loop);
      }
    }
    if (first instanceof Clause.Assign clear
        && clear.value().isConstant()
        && clear.value().constantPart() == 0
        && second instanceof Clause.Count loop
        && fills(loop, clear.cell())) {
      return moved(new Clause.Assign(clear.cell(), loop.source(), loop.span()), loop);
    }
    return List.of();
  }

  /** On the tape, Brainfuck may have left something in a new variable's cell. */
  private boolean startsClear(Clause.Declare declare) {
    return declare.slot().shape().isCell()
        && declare.values().isEmpty()
        && storage.frame().position(declare.slot()) == null;
  }

  /** Returns whether a loop only adds to this one cell, a value that does not depend on it. */
  private boolean fills(Clause.Count loop, Place cell) {
    return loop.body() == null
        && loop.targets().size() == 1
        && loop.targets().get(0).shape().isCell()
        && storage.overlap(loop.targets().get(0), cell)
        && loop.source().places().stream().noneMatch(read -> storage.overlap(read, cell));
  }

  private static List<Clause> moved(Clause store, Clause.Count loop) {
    Span span = loop.span();
    return loop.kind() == Clause.Count.Kind.DRAIN_VARIABLE
        ? List.of(store, new Clause.Assign(loop.counter(), Sum.of(0, span), span))
        : List.of(store);
  }
}
