package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Routine;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a method receives one parameter. Mastermind passes everything by reference; this is the
 * plainest Java that behaves the same at a given call.
 *
 * @param alias for {@link Mode#ALIAS}: the parameter or top-level variable that holds its cells
 */
record Passing(Mode mode, @Nullable Place alias) {
  /** The ways. */
  enum Mode {
    /** An array, a struct, or a cell that the routine does not change. */
    VALUE,
    /** The only cell that the routine changes: passed as a value, and returned. */
    RESULT,
    /** One of several cells that the routine changes. */
    REFERENCE,
    /** On the tape: its position is passed. */
    POSITION,
    /** Not passed, because the method can reach the same cells in another way. */
    ALIAS
  }

  /** Chooses for each argument of a call. Afterwards, no cell that changes has two names. */
  static List<Passing> choose(
      Routine routine, List<Place> arguments, Predicate<Place> onTape, boolean mayReturn) {
    List<Slot> parameters = routine.parameters();
    List<Place> homes = new ArrayList<>();
    Set<Slot> changed = new HashSet<>();
    for (int i = 0; i < arguments.size(); i++) {
      Place home = home(routine, arguments, arguments.get(i));
      homes.add(home);
      if (routine.writes(parameters.get(i)) || routine.writes(home.slot())) {
        changed.add(home.slot());
      }
    }
    List<Slot> changedCells = new ArrayList<>(parameters);
    changedCells.removeIf(slot -> !slot.shape().isCell() || !changed.contains(slot));

    List<Passing> passings = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Slot parameter = parameters.get(i);
      Slot holder = homes.get(i).slot();
      if (holder != parameter && changed.contains(holder)) {
        passings.add(new Passing(Mode.ALIAS, homes.get(i)));
        continue;
      }
      Mode mode = Mode.VALUE;
      if (changedCells.contains(parameter)) {
        mode = mayReturn && changedCells.size() == 1 ? Mode.RESULT : Mode.REFERENCE;
      }
      if (onTape.test(arguments.get(i))
          && (routine.usesTape() || !parameter.shape().isCell() || mode == Mode.REFERENCE)) {
        mode = Mode.POSITION;
      }
      passings.add(new Passing(mode, null));
    }
    return passings;
  }

  /** Returns an argument as a part of the largest thing that the routine knows it to be in. */
  private static Place home(Routine routine, List<Place> arguments, Place argument) {
    Span span = routine.span();
    if (routine.globals().contains(argument.slot())) {
      return argument.at(span);
    }
    int largest = -1;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).contains(argument)
          && (largest < 0
              || arguments.get(i).path().size() < arguments.get(largest).path().size())) {
        largest = i;
      }
    }
    Place whole = Place.of(routine.parameters().get(largest), span);
    return argument.at(span).movedTo(whole, arguments.get(largest).path().size());
  }
}
