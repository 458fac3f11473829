package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** 11l's dictionary: a map in the order of its keys. */
@Effect(Effect.Kind.NONE)
public class Dict<K, V> extends TreeMap<K, V> implements Copyable<Dict<K, V>> {
  private static final long serialVersionUID = 1;

  /** Makes an empty dictionary. */
  public Dict() {
    super(Values::compare);
  }

  /** Makes an empty dictionary that keeps its keys in the given order. */
  public Dict(Comparator<? super K> order) {
    super(order);
  }

  /** Returns a dictionary of the given keys and values. */
  @SafeVarargs
  public static <K, V> Dict<K, V> of(Tuple2<K, V>... items) {
    Dict<K, V> dict = new Dict<>();
    for (Tuple2<K, V> item : items) {
      dict.put(item.first(), item.second());
    }
    return dict;
  }

  /** Returns a dictionary of the given keys and values. */
  public static <K, V> Dict<K, V> copyOf(Iterable<Tuple2<K, V>> items) {
    return copyOf(items, Values::compare);
  }

  /** Returns a dictionary of the given keys and values, with the keys in the given order. */
  public static <K, V> Dict<K, V> copyOf(Iterable<Tuple2<K, V>> items, Comparator<K> order) {
    Dict<K, V> dict = new Dict<>(order);
    items.forEach(item -> dict.put(item.first(), item.second()));
    return dict;
  }

  /** Returns a dictionary with the entries of a Java map. */
  public static <K, V> Dict<K, V> from(Map<K, V> entries) {
    Dict<K, V> dict = new Dict<>();
    dict.putAll(entries);
    return dict;
  }

  /** Returns the value for a key; a KeyError if there is none. */
  @SuppressWarnings("NullAway") // It is null only where the values may be.
  public V at(K key) {
    V value = get(key);
    return value != null || containsKey(key) ? value : missing(key);
  }

  /** Removes a key and returns its value; a KeyError if there is none. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  public V pop(K key) {
    V value = at(key);
    remove(key);
    return value;
  }

  /** Returns the value for a key, after storing {@code initial} if there is none. */
  @Effect(Effect.Kind.MEMORY)
  public V setDefault(K key, V initial) {
    return computeIfAbsent(key, absent -> initial);
  }

  /** Returns an array of the keys with their values. */
  public List<Tuple2<K, V>> items() {
    return Lists.map(entrySet(), entry -> Tuple.of(entry.getKey(), entry.getValue()));
  }

  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  @Override
  public Dict<K, V> copy() {
    return copyInto(new Dict<>(comparator()));
  }

  @Override
  public String toString() {
    List<String> items =
        Lists.map(items(), item -> Values.text(item.first()) + " = " + Values.text(item.second()));
    return Values.text(items);
  }

  V missing(K key) {
    throw new KeyError(Values.text(key));
  }

  final <D extends Dict<K, V>> D copyInto(D target) {
    target.putAll(this);
    target.replaceAll((key, value) -> Values.copy(value));
    return target;
  }
}
