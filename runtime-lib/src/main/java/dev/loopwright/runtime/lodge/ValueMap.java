package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.collections.Tuple;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary whose keys are compared by Lodge's {@code =}, for keys that may hold floats: 0.0 is
 * -0.0, and a NaN is never found.
 */
final class ValueMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  private record Key(@Nullable Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Values.equal(value, key.value);
    }

    @Override
    public int hashCode() {
      return hash(value);
    }

    private static int hash(@Nullable Object value) {
      if (value instanceof Number number) {
        return Double.hashCode(number.doubleValue() + 0.0);
      } else if (value instanceof Map<?, ?> dictionary) {
        return dictionary.size();
      } else if (value instanceof Set<?> set) {
        return set.size();
      }
      List<?> parts =
          value instanceof Tuple tuple
              ? tuple.values()
              : value instanceof UniformTuple<?> tuple
                  ? tuple.values()
                  : value instanceof List<?> list ? list : null;
      return parts == null
          ? Values.hash(value)
          : parts.stream().mapToInt(Key::hash).reduce(1, (sum, part) -> 31 * sum + part);
    }
  }

  private final Map<Key, Entry<K, V>> entries = new LinkedHashMap<>();

  @Override
  public boolean containsKey(@Nullable Object key) {
    return entries.containsKey(new Key(key));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return valueOf(entries.get(new Key(key)));
  }

  @Override
  public @Nullable V put(K key, V value) {
    Entry<K, V> earlier = entries.putIfAbsent(new Key(key), new SimpleEntry<>(key, value));
    return earlier == null ? null : earlier.setValue(value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return valueOf(entries.remove(new Key(key)));
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<K, V>> iterator() {
        return entries.values().iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }

  private @Nullable V valueOf(@Nullable Entry<K, V> entry) {
    return entry == null ? null : entry.getValue();
  }
}
