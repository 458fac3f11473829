package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one call of a routine has its things on the tape. Equal calls share one frame. */
final class Frame {
  /**
   * A position on the tape. One that is relative counts from the first cell that is free at the
   * call, so that a method serves all the calls that differ only in that.
   */
  record Position(int value, boolean relative) {}

  /** A call's own frame, and the first free cell if that frame has relative positions. */
  record Callee(Frame frame, @Nullable Position firstFree) {}

  private final Map<Slot, Position> variables = new HashMap<>();
  private final IdentityHashMap<Clause.Brainfuck, Integer> starts = new IdentityHashMap<>();
  private final IdentityHashMap<Clause.Call, Callee> callees = new IdentityHashMap<>();
  private final List<Object> contents = new ArrayList<>();
  private boolean relative;

  void put(Slot variable, Position position) {
    variables.put(variable, position);
    contents.add(List.of(variable, position));
    relative |= position.relative();
  }

  void put(Clause.Brainfuck block, int start) {
    starts.put(block, start);
    contents.add(start);
  }

  void put(Clause.Call call, Callee callee) {
    callees.put(call, callee);
    contents.add(callee);
    relative |= callee.firstFree() != null && callee.firstFree().relative();
  }

  /** Returns where a variable is, or null if it is not on the tape. */
  @Nullable Position position(Slot variable) {
    return variables.get(variable);
  }

  /** Returns where a block starts that is not placed at a variable. */
  int start(Clause.Brainfuck block) {
    return Objects.requireNonNull(starts.get(block));
  }

  /** Returns null for a routine that does not use the tape. */
  @Nullable Callee callee(Clause.Call call) {
    return callees.get(call);
  }

  boolean isRelative() {
    return relative;
  }

  /** Returns a value that is equal for two frames of a routine if they say the same. */
  List<Object> contents() {
    return contents;
  }
}
