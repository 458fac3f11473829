package dev.loopwright.runtime;

/**
 * The elements that three zipped sources give in one pass.
 *
 * @param <A> the type of the first source's elements
 * @param <B> the type of the second source's elements
 * @param <C> the type of the third source's elements
 */
@Effect(Effect.Kind.NONE)
public record Triple<A, B, C>(A first, B second, C third) {}
