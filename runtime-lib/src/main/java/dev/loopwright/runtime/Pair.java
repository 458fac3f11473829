package dev.loopwright.runtime;

/**
 * The elements that two zipped sources give in one pass.
 *
 * @param <A> the type of the first source's elements
 * @param <B> the type of the second source's elements
 */
@Effect(Effect.Kind.NONE)
public record Pair<A, B>(A first, B second) {}
