package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.util.Comparator;

/** A dictionary in which reading a missing key adds it, with a default value. */
@Effect(Effect.Kind.NONE)
public final class DefaultDict<K, V> extends Dict<K, V> {
  private static final long serialVersionUID = 1;

  private final transient V initial;

  /** Makes an empty dictionary whose new keys get a copy of {@code initial}. */
  public DefaultDict(V initial) {
    this(initial, Values::compare);
  }

  /** Does the same, and keeps the keys in the given order. */
  public DefaultDict(V initial, Comparator<? super K> order) {
    super(order);
    this.initial = initial;
  }

  /** Returns a dictionary with the items of another, whose new keys get {@code initial}. */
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

  @Override
  public DefaultDict<K, V> copy() {
    return copyOf(this, initial);
  }

  @Override
  public String toString() {
    return "DefaultDict(" + super.toString() + ")";
  }

  @Override
  V missing(K key) {
    V value = Values.copy(initial);
    put(Values.copy(key), value);
    return value;
  }
}
