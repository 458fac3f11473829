package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lodge's dictionaries, which keep the order in which their keys were added. */
@Effect(Effect.Kind.NONE)
public final class Dictionaries {
  private Dictionaries() {}

  /** Returns a dictionary of the given keys and values. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> of(
      Tuple2<K, V>... items) {
    return filled(new LinkedHashMap<>(), items);
  }

  /** Returns a new dictionary with the same keys and values. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> copyOf(
      Map<K, V> dictionary) {
    Map<K, V> copy = dictionary instanceof ValueMap ? new ValueMap<>() : new LinkedHashMap<>();
    copy.putAll(dictionary);
    return copy;
  }

  /** Returns the value of a key that must be there. */
  @SuppressWarnings("NullAway") // A null that is found is a stored None.
  public static <K extends @Nullable Object, V extends @Nullable Object> V get(
      Map<K, V> dictionary, K key) {
    V value = dictionary.get(key);
    if (value == null && !dictionary.containsKey(key)) {
      throw new ProgramError("the dictionary has no key " + Values.quoted(key));
    }
    return value;
  }

  /** Returns a new list of the keys, each with its value. */
  public static <K extends @Nullable Object, V extends @Nullable Object> List<Tuple2<K, V>> items(
      Map<K, V> dictionary) {
    List<Tuple2<K, V>> items = new ArrayList<>(dictionary.size());
    dictionary.forEach((key, value) -> items.add(Tuple.of(key, value)));
    return items;
  }

  /** Returns a dictionary that compares its keys by {@link Values#equal}, as floats need. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> byValue(
      Tuple2<K, V>... items) {
    return filled(new ValueMap<>(), items);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> filled(
      Map<K, V> dictionary, Tuple2<K, V>[] items) {
    for (Tuple2<K, V> item : items) {
      dictionary.put(item.first(), item.second());
    }
    return dictionary;
  }

  /** Adds the entries whose keys are not among the given ones, and returns the dictionary. */
  @Effect(Effect.Kind.MEMORY)
  public static <V extends @Nullable Object> Map<String, V> withOthers(
      Map<String, V> dictionary, Map<String, V> entries, String... taken) {
    entries.forEach(
        (key, value) -> {
          if (!List.of(taken).contains(key)) {
            dictionary.put(key, value);
          }
        });
    return dictionary;
  }
}
