package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.List;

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
}
