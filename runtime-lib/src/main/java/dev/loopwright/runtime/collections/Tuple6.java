package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

/** A tuple of six values. {@link Tuple#of} makes one. */
@Effect(Effect.Kind.NONE)
public record Tuple6<A, B, C, D, E, F>(A first, B second, C third, D fourth, E fifth, F sixth)
    implements Tuple {
  @Override
  public List<Object> values() {
    return Arrays.asList(first, second, third, fourth, fifth, sixth);
  }

  @Override
  public String toString() {
    return "(" + first + ", " + second + ", " + third + ", " + fourth + ", " + fifth + ", " + sixth
        + ")";
  }
}
