package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.dialect.mastermind.model.Command;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The positions on the tape that a program's in-line Brainfuck can touch. */
final class TapeFootprint {
  private final NavigableSet<Integer> positions = new TreeSet<>();
  private boolean everywhere;

  /** Adds a block that starts at a position. One that may not end there can be anywhere. */
  void add(List<Command> commands, int start) {
    positions.add(start);
    int head = start;
    for (int i = 0; i < commands.size() && !everywhere; i++) {
      Command command = commands.get(i);
      if (command instanceof Command.Move move) {
        head += move.distance();
      } else if (command instanceof Command.Loop loop) {
        add(loop.body(), head);
      } else if (command instanceof Command.Embedded) {
        everywhere = true;
      } else if (!(command instanceof Command.Remark)) {
        positions.add(head);
      }
    }
    everywhere |= head != start;
  }

  boolean touches(int start, int size) {
    Integer next = positions.ceiling(start);
    return everywhere || (next != null && next < start + size);
  }
}
