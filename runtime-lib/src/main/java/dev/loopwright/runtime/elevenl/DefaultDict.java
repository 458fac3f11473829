package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.util.Comparator;

/** A dictionary in which reading a missing key adds it, with a default value. */
@Effect(Effect.Kind.NONE)
public final class DefaultDict<K, V> extends Dict<K, V> {
  private static final long serialVersionUID = 1;

  private final transient V initial;

  /** Makes an empty dictionary whose new keys get a copy of {@code initial}. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  public DefaultDict(V initial) {
    this(initial, Values::compare);
  }

  /** Does the same, and keeps the keys in the given order. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  public DefaultDict(V initial, Comparator<? super K> order) {
    super(order);
    this.initial = Values.copy(initial);
  }

  /** Returns a dictionary with the items of another, whose new keys get {@code initial}. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  public static <K, V> DefaultDict<K, V> copyOf(Dict<K, V> items, V initial) {
    return items.copyInto(new DefaultDict<>(initial, items.comparator()));
  }

  /** Returns how often each element occurs: 11l's Counter. */
  public static <K> DefaultDict<K, Integer> count(Iterable<K> elements) {
    return count(elements, Values::compare);
  }

  /** Does the same, and keeps the keys in the given order. */
  public static <K> DefaultDict<K, Integer> count(Iterable<K> elements, Comparator<K> order) {
    DefaultDict<K, Integer> counts = new DefaultDict<>(0, order);
    elements.forEach(element -> counts.merge(element, 1, Integer::sum));
    return counts;
  }

  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  @Override
  public DefaultDict<K, V> copy() {
    return copyOf(this, initial);
  }

  @Override
  public String toString() {
    return "DefaultDict(" + super.toString() + ")";
  }

  /** Returns the value for a key, which is added if it is missing. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.COPIES)
  @Override
  public V at(K key) {
    return super.at(key);
  }

  @Override
  V missing(K key) {
    V value = Values.copy(initial);
    put(Values.copy(key), value);
    return value;
  }
}
