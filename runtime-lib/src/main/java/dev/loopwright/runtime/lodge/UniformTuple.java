package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tuple of one value, or of more than eight that all have the same type. */
@Effect(Effect.Kind.NONE)
public record UniformTuple<T extends @Nullable Object>(List<T> values) {
  /** Returns a tuple of the given values. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public static <T extends @Nullable Object> UniformTuple<T> of(T... values) {
    return new UniformTuple<>(Collections.unmodifiableList(Lists.of(values)));
  }

  /** Returns the value at {@code index}. */
  public T get(int index) {
    return values.get(index);
  }
}
