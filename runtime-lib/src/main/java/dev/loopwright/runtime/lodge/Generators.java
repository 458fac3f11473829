package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Generator;
import dev.loopwright.runtime.Loops;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The generators that the brace syntax makes without a {@code yield}: ranges and broadcasts. */
@Effect(Effect.Kind.NONE)
public final class Generators {
  private Generators() {}

  /** Returns {@code <start:stop:step>}. */
  public static Generator<Long> range(long start, long stop, long step) {
    boolean up = Loops.countsUp(Long.signum(step));
    return new Generator<>() {
      private long next = start;

      @Override
      protected void advance() {
        if (up ? next < stop : next > stop) {
          produce(next);
          long after = next + step;
          next = (after > next) == up ? after : stop;
        }
      }
    };
  }

  /** Returns {@code <start:stop:step>}. Rounding errors do not add up from step to step. */
  public static Generator<Double> range(double start, double stop, double step) {
    boolean up = Loops.countsUp(step);
    return new Generator<>() {
      private long passes;

      @Override
      protected void advance() {
        double next = start + passes++ * step;
        if (up ? next < stop : next > stop) {
          produce(next);
        }
      }
    };
  }

  /** Returns {@code <start::step>}. */
  public static Generator<Long> endless(long start, long step) {
    return range(start, step > 0 ? Long.MAX_VALUE : Long.MIN_VALUE, step);
  }

  /** Returns {@code <start::step>}. */
  public static Generator<Double> endless(double start, double step) {
    return range(start, step * Double.POSITIVE_INFINITY, step);
  }

  /** Asks the source for one value after another, without end. */
  public static <S, T extends @Nullable Object> Generator<T> repeating(
      S source, java.util.function.Function<S, T> next) {
    return of(() -> true, () -> next.apply(source));
  }

  /** Applies the function to each value when that is asked for. */
  @Effect(Effect.Kind.CALLBACK)
  public static <T extends @Nullable Object, R extends @Nullable Object> Generator<R> map(
      Iterable<T> values, java.util.function.Function<T, R> function) {
    Iterator<T> source = values.iterator();
    return of(source::hasNext, () -> function.apply(source.next()));
  }

  /** Applies the function to pairs of values. Only a generator may outlast the other source. */
  @Effect(Effect.Kind.CALLBACK)
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Generator<R> map(Iterable<A> first, Iterable<B> second, BiFunction<A, B, R> function) {
    Iterator<A> a = first.iterator();
    Iterator<B> b = second.iterator();
    boolean evenly = !(first instanceof Generator) && !(second instanceof Generator);
    return of(
        () -> evenly ? Loops.inStep(a.hasNext(), b.hasNext()) : a.hasNext() && b.hasNext(),
        () -> function.apply(a.next(), b.next()));
  }

  private static <T extends @Nullable Object> Generator<T> of(
      BooleanSupplier goesOn, Supplier<T> values) {
    return new Generator<>() {
      @Override
      protected void advance() {
        if (goesOn.getAsBoolean()) {
          produce(values.get());
        }
      }
    };
  }
}
