package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.LongList;
import dev.loopwright.runtime.collections.Tuple2;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToLongBiFunction;

/** What {@link Lists} does with a function of an element, with a function of a pair's two items. */
@Effect(Effect.Kind.NONE)
public final class Pairs {
  private Pairs() {}

  /** Returns what a function makes of each pair. */
  public static <A, B, R> List<R> map(Iterable<Tuple2<A, B>> pairs, BiFunction<A, B, R> function) {
    return Lists.map(pairs, pair -> function.apply(pair.first(), pair.second()));
  }

  /** Returns the {@code int} that a function makes of each pair. */
  public static <A, B> IntList mapToInt(
      Iterable<Tuple2<A, B>> pairs, ToIntBiFunction<A, B> function) {
    return Lists.mapToInt(pairs, pair -> function.applyAsInt(pair.first(), pair.second()));
  }

  /** Returns the {@code long} that a function makes of each pair. */
  public static <A, B> LongList mapToLong(
      Iterable<Tuple2<A, B>> pairs, ToLongBiFunction<A, B> function) {
    return Lists.mapToLong(pairs, pair -> function.applyAsLong(pair.first(), pair.second()));
  }

  /** Returns the {@code double} that a function makes of each pair. */
  public static <A, B> DoubleList mapToDouble(
      Iterable<Tuple2<A, B>> pairs, ToDoubleBiFunction<A, B> function) {
    return Lists.mapToDouble(pairs, pair -> function.applyAsDouble(pair.first(), pair.second()));
  }

  /** Returns the pairs that pass a test. */
  public static <A, B> List<Tuple2<A, B>> filter(List<Tuple2<A, B>> pairs, BiPredicate<A, B> test) {
    return Lists.filter(pairs, pair -> test.test(pair.first(), pair.second()));
  }
}
