package dev.loopwright.runtime.lolcode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Slots that were declared with one number after another, as an array's are. NUMBRs and TROOFs are
 * not boxed while there is nothing else.
 */
final class SlotRun {
  private static final long[] NO_NUMBRS = {};
  private static final boolean[] NO_TROOFS = {};
  private static final Object[] NO_VALUES = {};

  // At most one of the three is not empty.
  private long[] numbrs = NO_NUMBRS;
  private boolean[] troofs = NO_TROOFS;
  private @Nullable Object[] values = NO_VALUES;

  /** The number of the first slot. */
  long first;

  int size;

  // The size if the values are of that kind, and otherwise 0.
  private int unboxedNumbrs;
  private int unboxedTroofs;

  // The size up to which values of that kind can simply be added.
  private int roomForNumbrs;
  private int roomForTroofs;
  private long stop = SlotTable.LIMIT;

  boolean has(long number) {
    return number >= first && number - first < size;
  }

  @Nullable Object get(long number) {
    int at = (int) (number - first);
    if (at < numbrs.length) {
      return numbrs[at];
    }
    return at < troofs.length ? (Object) troofs[at] : values[at];
  }

  /** The object in a slot; null if there is no such slot, or it holds NOOB or is unboxed. */
  @Nullable Object object(long number) {
    return number - first >= 0 && number - first < values.length
        ? values[(int) (number - first)]
        : null;
  }

  boolean hasNumbr(long number) {
    return number - first >= 0 && number - first < unboxedNumbrs;
  }

  boolean hasTroof(long number) {
    return number - first >= 0 && number - first < unboxedTroofs;
  }

  long numbr(long number) {
    return numbrs[(int) (number - first)];
  }

  boolean troof(long number) {
    return troofs[(int) (number - first)];
  }

  void setNumbr(long number, long value) {
    numbrs[(int) (number - first)] = value;
  }

  void setTroof(long number, boolean value) {
    troofs[(int) (number - first)] = value;
  }

  void set(long number, @Nullable Object value) {
    if (numbrs.length > 0 && value instanceof Long numbr) {
      setNumbr(number, numbr);
    } else if (troofs.length > 0 && value instanceof Boolean troof) {
      setTroof(number, troof);
    } else {
      boxed()[(int) (number - first)] = value;
    }
  }

  /**
   * Adds the value if its number is the next and there is room for it unboxed, and tells whether it
   * did.
   */
  boolean addNumbr(long number, long value) {
    long at = number - first;
    if (at != size || at >= roomForNumbrs) {
      return false;
    }
    numbrs[(int) at] = value;
    size = (int) at + 1;
    unboxedNumbrs = size;
    return true;
  }

  /** As {@link #addNumbr}. */
  boolean addTroof(long number, boolean value) {
    long at = number - first;
    if (at != size || at >= roomForTroofs) {
      return false;
    }
    troofs[(int) at] = value;
    size = (int) at + 1;
    unboxedTroofs = size;
    return true;
  }

  void add(@Nullable Object value) {
    if (size == numbrs.length + troofs.length + values.length) {
      int room = Math.max(4, 2 * size);
      if (size == 0 ? value instanceof Long : numbrs.length > 0) {
        numbrs = Arrays.copyOf(numbrs, room);
      } else if (size == 0 ? value instanceof Boolean : troofs.length > 0) {
        troofs = Arrays.copyOf(troofs, room);
      } else {
        values = Arrays.copyOf(values, room);
      }
    }
    set(first + size++, value);
    measure();
  }

  /** Says that some numbered slot is kept elsewhere, so that the next number may be taken. */
  void interrupt() {
    stop = 0;
    measure();
  }

  private void measure() {
    unboxedNumbrs = Math.min(size, numbrs.length);
    unboxedTroofs = Math.min(size, troofs.length);
    roomForNumbrs = (int) Math.min(stop - first, numbrs.length);
    roomForTroofs = (int) Math.min(stop - first, troofs.length);
  }

  private @Nullable Object[] boxed() {
    if (values.length == 0) {
      @Nullable Object[] all = new Object[numbrs.length + troofs.length];
      for (int at = 0; at < size; at++) {
        all[at] = get(first + at);
      }
      values = all;
      numbrs = NO_NUMBRS;
      troofs = NO_TROOFS;
      measure();
    }
    return values;
  }
}
