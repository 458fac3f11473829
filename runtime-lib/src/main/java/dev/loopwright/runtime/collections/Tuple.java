package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.List;

/** A fixed number of values, each with a type of its own. Tuples are immutable. */
@Effect(Effect.Kind.NONE)
public sealed interface Tuple permits Tuple2, Tuple3, Tuple4, Tuple5, Tuple6, Tuple7, Tuple8 {
  /** Returns the values in order. */
  List<Object> values();

  /** Returns a tuple of two values. */
  static <A, B> Tuple2<A, B> of(A first, B second) {
    return new Tuple2<>(first, second);
  }

  /** Returns a tuple of three values. */
  static <A, B, C> Tuple3<A, B, C> of(A first, B second, C third) {
    return new Tuple3<>(first, second, third);
  }

  /** Returns a tuple of four values. */
  static <A, B, C, D> Tuple4<A, B, C, D> of(A first, B second, C third, D fourth) {
    return new Tuple4<>(first, second, third, fourth);
  }

  /** Returns a tuple of five values. */
  static <A, B, C, D, E> Tuple5<A, B, C, D, E> of(A first, B second, C third, D fourth, E fifth) {
    return new Tuple5<>(first, second, third, fourth, fifth);
  }

  /** Returns a tuple of six values. */
  static <A, B, C, D, E, F> Tuple6<A, B, C, D, E, F> of(
      A first, B second, C third, D fourth, E fifth, F sixth) {
    return new Tuple6<>(first, second, third, fourth, fifth, sixth);
  }

  /** Returns a tuple of seven values. */
  static <A, B, C, D, E, F, G> Tuple7<A, B, C, D, E, F, G> of(
      A first, B second, C third, D fourth, E fifth, F sixth, G seventh) {
    return new Tuple7<>(first, second, third, fourth, fifth, sixth, seventh);
  }

  /** Returns a tuple of eight values. */
  static <A, B, C, D, E, F, G, H> Tuple8<A, B, C, D, E, F, G, H> of(
      A first, B second, C third, D fourth, E fifth, F sixth, G seventh, H eighth) {
    return new Tuple8<>(first, second, third, fourth, fifth, sixth, seventh, eighth);
  }
}
