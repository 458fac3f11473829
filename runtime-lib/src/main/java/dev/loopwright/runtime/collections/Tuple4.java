package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

/** A tuple of four values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple4<A, B, C, D>(A first, B second, C third, D fourth) implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second, third, fourth);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ", " + third + ", " + fourth + ")";
  }
}
