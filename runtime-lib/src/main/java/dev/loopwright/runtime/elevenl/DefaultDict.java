package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;

/** A dictionary in which reading a missing key adds it, with a default value. */
@Effect(Effect.Kind.NONE)
public final class DefaultDict<K, V> extends Dict<K, V> {
  private static final long serialVersionUID = 1;

  private final transient V initial;

  /** Makes an empty dictionary whose new keys get a copy of {@code initial}. */
  public DefaultDict(V initial) {
    this.initial = initial;
  }

  /** Returns a dictionary with the items of another, whose new keys get {@code initial}. */
  public static <K, V> DefaultDict<K, V> copyOf(Dict<K, V> items, V initial) {
    return items.copyInto(new DefaultDict<>(initial));
  }

  /** Returns how often each element occurs: 11l's Counter. */
  public static <K> DefaultDict<K, Integer> count(Iterable<K> elements) {
    DefaultDict<K, Integer> counts = new DefaultDict<>(0);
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
