package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

/** A tuple of five values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple5<A, B, C, D, E>(A first, B second, C third, D fourth, E fifth)
    implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second, third, fourth, fifth);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ", " + third + ", " + fourth + ", " + fifth + ")";
  }
}
