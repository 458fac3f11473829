package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tuple of two values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple2<A, B>(A first, B second) implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple2<?, ?> tuple
        && Objects.equals(first, tuple.first)
        && Objects.equals(second, tuple.second);
  }

  /** A record's own factor, 31, would give the points of a grid few different codes. */
  @Override
  public int hashCode() {
    return Objects.hashCode(first) * 92821 + Objects.hashCode(second);
  }
}
