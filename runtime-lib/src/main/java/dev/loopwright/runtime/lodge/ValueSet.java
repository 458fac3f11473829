package dev.loopwright.runtime.lodge;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set whose elements are compared as the keys of a {@link ValueMap} are. */
final class ValueSet<T extends @Nullable Object> extends AbstractSet<T> {
  private final Map<T, Boolean> elements = new ValueMap<>();

  @Override
  public boolean add(T value) {
    return elements.put(value, true) == null;
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return elements.remove(value) != null;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return elements.containsKey(value);
  }

  @Override
  public Iterator<T> iterator() {
    return elements.keySet().iterator();
  }

  @Override
  public int size() {
    return elements.size();
  }
}
