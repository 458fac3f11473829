package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.Tuple3;
import dev.loopwright.runtime.collections.Tuple4;
import java.util.ArrayList;
import java.util.List;

/** Pairs up the elements of collections. */
@Effect(Effect.Kind.NONE)
public final class Combinations {
  private Combinations() {}

  /** Returns each element with its place. */
  public static <T> List<Tuple2<Integer, T>> enumerate(Iterable<T> source) {
    return zip(Range.from(0), source);
  }

  /** Pairs the elements place by place, until either source ends. */
  public static <A, B> List<Tuple2<A, B>> zip(Iterable<A> first, Iterable<B> second) {
    return Lists.map(Loops.zipShortest(first, second), p -> Tuple.of(p.first(), p.second()));
  }

  /** Groups the elements place by place, until any source ends. */
  public static <A, B, C> List<Tuple3<A, B, C>> zip(
      Iterable<A> first, Iterable<B> second, Iterable<C> third) {
    return Lists.map(zip(zip(first, second), third), Combinations::flatten);
  }

  /** Returns every pair of an element of {@code first} and one of {@code second}. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.REPEATS)
  public static <A, B> List<Tuple2<A, B>> product(Iterable<A> first, Iterable<B> second) {
    List<Tuple2<A, B>> pairs = new ArrayList<>();
    for (A a : first) {
      for (B b : second) {
        pairs.add(Tuple.of(a, b));
      }
    }
    return pairs;
  }

  /** Returns every choice of one element from each of three sources. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.REPEATS)
  public static <A, B, C> List<Tuple3<A, B, C>> product(
      Iterable<A> first, Iterable<B> second, Iterable<C> third) {
    return Lists.map(product(product(first, second), third), Combinations::flatten);
  }

  /** Returns every choice of one element from each of four sources. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.REPEATS)
  public static <A, B, C, D> List<Tuple4<A, B, C, D>> product(
      Iterable<A> first, Iterable<B> second, Iterable<C> third, Iterable<D> fourth) {
    return Lists.map(
        product(product(first, second), third, fourth),
        t -> Tuple.of(t.first().first(), t.first().second(), t.second(), t.third()));
  }

  /** Returns every array of {@code length} elements of {@code source}. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.REPEATS)
  public static <T, L extends List<T>> List<L> power(L source, int length) {
    List<L> choices = new ArrayList<>();
    choices.add(Lists.slice(source, 0, 0));
    for (int i = 0; i < length; i++) {
      choices =
          Lists.map(product(choices, source), t -> Lists.concat(t.first(), List.of(t.second())));
    }
    return choices;
  }

  private static <A, B, C> Tuple3<A, B, C> flatten(Tuple2<Tuple2<A, B>, C> nested) {
    return Tuple.of(nested.first().first(), nested.first().second(), nested.second());
  }
}
