package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Things for {@code loop over} to visit that are not {@code Iterable} as they stand. */
@Effect(Effect.Kind.NONE)
public final class Sources {
  private Sources() {}

  /** Visits an object through its {@code has_next()} and {@code next()}. */
  public static <S, T extends @Nullable Object> Iterable<T> of(
      S source, Predicate<S> hasNext, java.util.function.Function<S, T> next) {
    return () ->
        new Iterator<T>() {
          @Override
          public boolean hasNext() {
            return hasNext.test(source);
          }

          @Override
          public T next() {
            return next.apply(source);
          }
        };
  }

  /** Visits the elements that the function finds in the source, anew each time. */
  public static <S, T extends @Nullable Object> Iterable<T> anew(
      S source, java.util.function.Function<S, Iterable<T>> elements) {
    return () -> elements.apply(source).iterator();
  }
}
