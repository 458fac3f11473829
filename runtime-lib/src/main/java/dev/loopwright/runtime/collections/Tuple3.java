package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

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
}
