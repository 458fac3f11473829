package dev.loopwright.runtime.lolcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one BUKKIT, by name and in the order they were made. Those that are numbered like
 * the elements of an array are kept in one, so that finding them needs no text.
 */
final class SlotTable {
  /** How far an index may lie beyond a dense array and still go into it. */
  private static final int SLACK = 16;

  private static final int MOST_DIGITS = 9;
  static final long LIMIT = 1_000_000_000;

  private static final Slot[] NO_SLOTS = {};
  private static final Object UNBOXED = new Object();

  /** Holds one value. */
  static class Slot {
    private @Nullable Object value;

    /** The value, while that is {@link #UNBOXED}. */
    private long numbr;

    private String name = "";

    /** The next slot whose name has the same place in the table. */
    private @Nullable Slot next;

    /** How long the run was when this was declared. */
    private int runSize;

    @Nullable Object get() {
      return value == UNBOXED ? (Object) numbr : value;
    }

    void set(@Nullable Object newValue) {
      value = newValue;
    }

    long getNumbr() {
      return value == UNBOXED ? numbr : (Long) Objects.requireNonNull(get());
    }

    void setNumbr(long newValue) {
      numbr = newValue;
      if (value != UNBOXED) {
        value = UNBOXED;
      }
    }
  }

  /** Stands for a slot of the run. */
  private final class RunSlot extends Slot {
    private final long number;

    RunSlot(long number) {
      this.number = number;
    }

    @Override
    @Nullable Object get() {
      return run.get(number);
    }

    @Override
    void set(@Nullable Object newValue) {
      run.set(number, newValue);
    }

    @Override
    void setNumbr(long newValue) {
      set(newValue);
    }
  }

  /** The first slot with a number, and those that were numbered on from it. */
  final SlotRun run = new SlotRun();

  private final List<Slot> inOrder = new ArrayList<>();

  /** A hash table of the slots with names; a map would take several times as long to search. */
  private @Nullable Slot[] named = NO_SLOTS;

  private @Nullable Slot[] numbered = NO_SLOTS;

  /** Whether some number lay too far out for the array. */
  private boolean namesANumber;

  @Nullable Slot find(@Nullable Object name) {
    return name instanceof String yarn && !yarn.isEmpty() && yarn.charAt(0) > '9'
        ? findNamed(yarn)
        : findAny(name);
  }

  private @Nullable Slot findNamed(String name) {
    Slot slot = named.length == 0 ? null : named[placeOf(name)];
    while (slot != null && !name.equals(slot.name)) {
      slot = slot.next;
    }
    return slot;
  }

  private int placeOf(String name) {
    int hash = name.hashCode();
    return (hash ^ hash >>> 16) & (named.length - 1);
  }

  private void addNamed(Slot slot) {
    if (2 * inOrder.size() >= named.length) {
      Slot[] former = named;
      named = new Slot[Math.max(8, 4 * Integer.highestOneBit(inOrder.size()))];
      for (Slot first : former) {
        for (Slot each = first, next; each != null; each = next) {
          next = each.next;
          link(each);
        }
      }
    }
    link(slot);
  }

  private void link(Slot slot) {
    slot.next = named[placeOf(slot.name)];
    named[placeOf(slot.name)] = slot;
  }

  private @Nullable Slot findAny(@Nullable Object name) {
    long index = index(name);
    if (run.has(index)) {
      return new RunSlot(index);
    } else if (index >= 0 && index < numbered.length && numbered[(int) index] != null) {
      return numbered[(int) index];
    }
    return index >= 0 && !namesANumber ? null : findNamed(Lol.yarn(name));
  }

  /** Makes a slot for a name that has none. */
  void add(@Nullable Object name, @Nullable Object value) {
    long index = index(name);
    if (index >= 0 && (run.size == 0 || index == run.first + run.size)) {
      run.first = index - run.size;
      run.add(value);
      return;
    }
    if (index >= 0) {
      run.interrupt();
    }
    Slot slot = new Slot();
    slot.value = value;
    slot.runSize = run.size;
    if (index < 0 || index > 2L * (inOrder.size() + run.size) + SLACK) {
      slot.name = Lol.yarn(name);
      addNamed(slot);
      namesANumber |= index >= 0;
    } else {
      if (index >= numbered.length) {
        numbered = Arrays.copyOf(numbered, (int) (index + index / 2 + 1));
      }
      numbered[(int) index] = slot;
    }
    inOrder.add(slot);
  }

  /** The slots that there are now, oldest first. */
  List<Slot> snapshot() {
    List<Slot> all = new ArrayList<>();
    int taken = 0;
    for (int i = 0; i <= inOrder.size(); i++) {
      for (int end = i < inOrder.size() ? inOrder.get(i).runSize : run.size; taken < end; taken++) {
        all.add(new RunSlot(run.first + taken));
      }
      if (i < inOrder.size()) {
        all.add(inOrder.get(i));
      }
    }
    return all;
  }

  /** The values by name, oldest first. */
  Map<String, @Nullable Object> byName() {
    Map<Slot, String> names = new HashMap<>();

    for (int index = 0; index < numbered.length; index++) {
      names.put(numbered[index], Integer.toString(index));
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    snapshot()
        .forEach(
            slot ->
                values.put(
                    slot instanceof RunSlot inRun
                        ? Long.toString(inRun.number)
                        : names.getOrDefault(slot, slot.name),
                    slot.get()));
    return values;
  }

  /** The number of up to nine digits that a name spells, or else a negative one. */
  private static long index(@Nullable Object name) {
    if (name instanceof Long numbr) {
      return numbr < LIMIT ? numbr : -1;
    }
    if (!(name instanceof String yarn)
        || yarn.isEmpty()
        || yarn.length() > MOST_DIGITS
        || (yarn.length() > 1 && yarn.charAt(0) == '0')) {
      return -1;
    }
    long index = 0;
    for (int i = 0; i < yarn.length(); i++) {
      char digit = yarn.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      index = 10 * index + digit - '0';
    }
    return index;
  }
}
