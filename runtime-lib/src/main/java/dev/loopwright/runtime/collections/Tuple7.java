package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

/** A tuple of seven values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple7<A, B, C, D, E, F, G>(
    A first, B second, C third, D fourth, E fifth, F sixth, G seventh) implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second, third, fourth, fifth, sixth, seventh);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ", " + third + ", " + fourth + ", " + fifth + ", " + sixth
        + ", " + seventh + ")";
  }
}
