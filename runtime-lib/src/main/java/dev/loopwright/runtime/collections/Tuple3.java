package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tuple of three values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple3<A, B, C>(A first, B second, C third) implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second, third);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ", " + third + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple3<?, ?, ?> tuple
        && Objects.equals(first, tuple.first)
        && Objects.equals(second, tuple.second)
        && Objects.equals(third, tuple.third);
  }

  /** A record's own factor, 31, would give the points of a grid few different codes. */
  @Override
  public int hashCode() {
    return (Objects.hashCode(first) * 92821 + Objects.hashCode(second)) * 92821
        + Objects.hashCode(third);
  }
}
