package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

/** A tuple of eight values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple8<A, B, C, D, E, F, G, H>(
    A first, B second, C third, D fourth, E fifth, F sixth, G seventh, H eighth) implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second, third, fourth, fifth, sixth, seventh, eighth);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ", " + third + ", " + fourth + ", " + fifth + ", " + sixth
        + ", " + seventh + ", " + eighth + ")";
  }
}
