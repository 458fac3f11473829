package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Allocator;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Command;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Routine;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.source.Rejection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Works out where Mastermind's compiler would put each variable, and where it would leave the head,
 * because in-line Brainfuck relies on both. So it follows every call as if it were expanded, and
 * counts the spare cells that the compiler uses for conditions, counters and copies.
 */
final class Layout {
  private static final int MOST_CLAUSES = 5_000_000;
  private static final int LAST_POSITION = 1 << 27;

  /** What the walks of one program share. */
  private static final class TapeUse {
    final TapeFootprint footprint = new TapeFootprint();
    final Map<List<Object>, Frame> frames = new HashMap<>();
    int clauses;
    int brainfuckBlocks;
  }

  private final TapeUse tapeUse;
  private final Routine routine;
  private final Frame frame;
  private final Allocator cells;
  private final Map<Slot, Integer> starts;
  private final OptionalInt base;
  private int head;

  private Layout(
      TapeUse tapeUse,
      Routine routine,
      Frame frame,
      Allocator cells,
      Map<Slot, Integer> starts,
      OptionalInt base) {
    this.tapeUse = tapeUse;
    this.routine = routine;
    this.frame = frame;
    this.cells = cells;
    this.starts = starts;
    this.base = base;
  }

  /** Returns the frame of the top level. */
  static Frame of(Routine main) {
    if (!main.usesTape()) {
      return new Frame();
    }
    // The first walk finds what Brainfuck can footprint, and so the second knows what needs the
    // tape.
    TapeUse tapeUse = new TapeUse();
    walkFromOrigin(main.body(), tapeUse, main, new Frame());
    tapeUse.clauses = 0;
    Frame frame = new Frame();
    walkFromOrigin(main.body(), tapeUse, main, frame);
    return frame;
  }

  private static void walkFromOrigin(
      Clause.Block block, TapeUse tapeUse, Routine routine, Frame frame) {
    var layout =
        new Layout(tapeUse, routine, frame, new Allocator(), new HashMap<>(), OptionalInt.empty());
    block.clauses().forEach(layout::walk);
  }

  private void walk(Clause clause) {
    tapeUse.clauses++;
    if (clause instanceof Clause.Block block) {
      block.clauses().forEach(this::walk);
      block.declared().forEach(this::release);
    } else if (clause instanceof Clause.Declare declare) {
      declare(declare);
    } else if (clause instanceof Clause.Assign assign) {
      compute(assign.value(), start(assign.cell()));
    } else if (clause instanceof Clause.Add add) {
      compute(add.value(), start(add.cell()));
    } else if (clause instanceof Clause.Input input) {
      head = end(input.target());
    } else if (clause instanceof Clause.OutputAll output) {
      head = end(output.cells());
    } else if (clause instanceof Clause.Output output) {
      Optional<Place> cell =
          output.values().size() == 1 ? output.values().get(0).lonePlace() : Optional.empty();
      head = cell.map(this::start).orElseGet(() -> cells.firstFree(1));
    } else if (clause instanceof Clause.OutputText) {
      head = cells.firstFree(1);
    } else if (clause instanceof Clause.If choice) {
      choose(choice);
    } else if (clause instanceof Clause.While loop) {
      enter(loop.body(), start(loop.cell()));
    } else if (clause instanceof Clause.Count loop) {
      count(loop);
    } else if (clause instanceof Clause.Call call) {
      call(call);
    } else if (clause instanceof Clause.Brainfuck block) {
      brainfuck(block);
    }
  }

  private void declare(Clause.Declare declare) {
    Slot slot = declare.slot();
    allocate(slot);
    keepIfReached(slot);
    int last = end(Place.of(slot, slot.span()));
    if (!declare.values().isEmpty()) {
      compute(declare.values().get(declare.values().size() - 1), last);
    } else if (declare.text() != null) {
      head = last;
    }
  }

  /** Reading a variable copies it through a spare cell, where the head then rests. */
  private void compute(Sum value, int target) {
    head = value.isConstant() ? target : cells.firstFree(1);
  }

  private void choose(Clause.If choice) {
    Clause.Block whenSet = choice.negated() ? choice.otherwise() : choice.then();
    Clause.Block whenZero = choice.negated() ? choice.then() : choice.otherwise();
    int condition = takeSpare();
    int lastCleared = whenZero == null ? condition : takeSpare();
    enter(whenSet, lastCleared);
    cells.release(condition, 1);
    if (whenZero != null) {
      enter(whenZero, lastCleared);
      cells.release(lastCleared, 1);
    }
  }

  private void count(Clause.Count loop) {
    if (loop.kind() == Clause.Count.Kind.DRAIN_VARIABLE) {
      enter(loop.body(), start(loop.counter()));
      return;
    }
    Slot counter = loop.counter().slot();
    allocate(counter);
    int blocksBefore = tapeUse.brainfuckBlocks;
    enter(loop.body(), start(loop.counter()));
    if (tapeUse.brainfuckBlocks > blocksBefore) {
      keepIfReached(counter);
    }
    release(counter);
  }

  /** Walks a body that starts and ends with the head on a cell. */
  private void enter(Clause.@Nullable Block body, int cell) {
    if (body != null && routine.usesTape()) {
      head = cell;
      walk(body);
    }
    head = cell;
  }

  private void call(Clause.Call call) {
    if (tapeUse.clauses > MOST_CLAUSES) {
      throw new Rejection(call.span(), Message.EXPANSION_TOO_LARGE);
    }
    Routine callee = call.routine();
    for (int i = 0; i < call.arguments().size(); i++) {
      starts.put(callee.parameters().get(i), start(call.arguments().get(i)));
    }
    int firstFree = cells.firstFree(1);
    Layout inner =
        new Layout(tapeUse, callee, new Frame(), cells, starts, OptionalInt.of(firstFree));
    inner.head = head;
    inner.walk(callee.body());
    head = inner.head;
    if (callee.usesTape()) {
      Frame shared =
          tapeUse.frames.computeIfAbsent(List.of(callee, inner.frame.contents()), k -> inner.frame);
      frame.put(call, new Frame.Callee(shared, shared.isRelative() ? position(firstFree) : null));
    }
  }

  private void brainfuck(Clause.Brainfuck block) {
    tapeUse.brainfuckBlocks++;
    if (block.variable() != null) {
      head = start(block.variable());
    } else {
      head = block.position().orElse(head);
      frame.put(block, head);
    }
    tapeUse.footprint.add(block.commands(), head);
    walkEmbedded(block.commands());
  }

  private void walkEmbedded(List<Command> commands) {
    tapeUse.clauses += commands.size();
    for (Command command : commands) {
      if (command instanceof Command.Loop loop) {
        walkEmbedded(loop.body());
      } else if (command instanceof Command.Embedded embedded) {
        walkFromOrigin(embedded.block(), tapeUse, routine, frame);
      }
    }
  }

  private void allocate(Slot slot) {
    int size = slot.shape().size();
    int start = slot.location().orElseGet(() -> cells.firstFree(size));
    if (!cells.isFree(start, size)) {
      throw new Rejection(slot.span(), Message.LOCATION_IN_USE, slot.name(), start);
    }
    if (start > LAST_POSITION) {
      throw new Rejection(slot.span(), Message.TAPE_FULL);
    }
    cells.take(start, size);
    starts.put(slot, start);
  }

  private void keepIfReached(Slot slot) {
    int start = start(Place.of(slot, slot.span()));
    if (tapeUse.footprint.touches(start, slot.shape().size())) {
      boolean fixed = slot.location().isPresent();
      frame.put(slot, fixed ? new Frame.Position(start, false) : position(start));
    }
  }

  /** A variable is cleared as its scope ends, which leaves the head on its last cell. */
  private void release(Slot slot) {
    Place whole = Place.of(slot, slot.span());
    head = end(whole);
    cells.release(start(whole), slot.shape().size());
  }

  private int takeSpare() {
    int spare = cells.firstFree(1);
    cells.take(spare, 1);
    return spare;
  }

  private Frame.Position position(int cell) {
    return new Frame.Position(cell - base.orElse(0), base.isPresent());
  }

  private int start(Place place) {
    return Objects.requireNonNull(starts.get(place.slot())) + place.offset();
  }

  private int end(Place place) {
    return start(place) + place.shape().size() - 1;
  }
}
