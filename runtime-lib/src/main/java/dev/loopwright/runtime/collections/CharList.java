package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code char} values that are not boxed. It is an ordinary {@code
 * List<Character>} too; the methods with {@code Char} in their names are the ones that avoid
 * boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class CharList extends UnboxedList<Character> {
  private static final char[] NO_VALUES = {};

  private char[] values;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public CharList() {
    this(NO_VALUES);
  }

  private CharList(char[] values) {
    super(values.length);
    this.values = values;
  }

  /** Returns a list of the given values. */
  @Effect(Effect.Kind.NONE)
  public static CharList of(char... values) {
    return new CharList(values.clone());
  }

  /** Returns a list that holds {@code value} {@code count} times; empty if count is below 1. */
  @Effect(Effect.Kind.NONE)
  public static CharList filled(int count, char value) {
    char[] values = new char[Math.max(count, 0)];
    Arrays.fill(values, value);
    return new CharList(values);
  }

  /** Returns a new list with the elements of {@code source}. */
  @Effect(Effect.Kind.NONE)
  public static CharList copyOf(Iterable<Character> source) {
    return filledFrom(source, new CharList());
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public CharList copy() {
    return copyOfRange(0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public CharList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new CharList(Arrays.copyOfRange(values, from, to));
  }

  /** Returns the value at {@code index}. */
  @Effect(Effect.Kind.NONE)
  public char getChar(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Replaces the value at {@code index}. */
  public void setChar(int index, char value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** Appends a value. */
  public void addChar(char value) {
    reserve(size + 1)[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public char removeAt(int index) {
    char removed = getChar(index);
    removeRange(index, index + 1);
    return removed;
  }

  @Override
  void sortAscending() {
    Arrays.sort(values, 0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public Character get(int index) {
    return getChar(index);
  }

  @Override
  public Character set(int index, Character value) {
    char previous = getChar(index);
    values[index] = value;
    return previous;
  }

  @Override
  public boolean add(Character value) {
    addChar(value);
    return true;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public boolean contains(@Nullable Object value) {
    if (value instanceof Character boxed) {
      char wanted = boxed;
      for (int i = 0; i < size; i++) {
        if (values[i] == wanted) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  char[] reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, grown(values.length, capacity));
    }
    return values;
  }
}
