package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.StringJoiner;

/** 11l's rules for a dictionary that is kept in a plain map. */
@Effect(Effect.Kind.NONE)
public final class Dicts {
  private Dicts() {}

  /** Returns the value for a key; a KeyError if there is none. No value may be null. */
  public static <K, V> V at(Map<K, V> map, K key) {
    V value = map.get(key);
    if (value == null) {
      throw new KeyError(text(key));
    }
    return value;
  }

  /** A key that is a record was a tuple. */
  static String text(Object key) {
    if (!(key instanceof Record)) {
      return Values.text(key);
    }
    StringJoiner items = new StringJoiner(", ", "(", ")");
    for (RecordComponent item : key.getClass().getRecordComponents()) {
      try {
        Method accessor = item.getAccessor();
        accessor.setAccessible(true);
        items.add(text(accessor.invoke(key)));
      } catch (ReflectiveOperationException | InaccessibleObjectException hidden) {
        return key.toString();
      }
    }
    return items.toString();
  }

  /** Returns a dictionary with the same items, and so in the order of their keys. */
  public static <K, V> Dict<K, V> sorted(Map<K, V> map) {
    Dict<K, V> dict = new Dict<>();
    dict.putAll(map);
    return dict;
  }
}
