package dev.loopwright.idioms;

import dev.loopwright.ast.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A table of idioms. The core has one for the runtime's shared classes, and a dialect may have one
 * for its own.
 */
public interface Idioms {
  /** The call in other terms, for the types that the site has now; null if this table has none. */
  @Nullable Expr translate(IdiomSite site);

  /**
   * Whether the call only moves the elements that it is given, and never compares, prints or copies
   * them.
   */
  default boolean onlyMoves(Expr.LibraryCall call) {
    return false;
  }

  /** Whether the result is the same in whatever order the elements of the first operand come. */
  default boolean ignoresOrder(Expr.LibraryCall call) {
    return false;
  }

  /**
   * Whether the call gives its first argument, a string, with the character at its second replaced
   * by its third.
   */
  default boolean replacesCharacter(Expr.LibraryCall call) {
    return false;
  }

  /**
   * Whether the call measures its one argument, a string, and has overloads for a string that is
   * being built.
   */
  default boolean measuresText(Expr.LibraryCall call) {
    return false;
  }

  /** For the {@link TypeRules} of a dialect that has idioms. */
  interface Provider {
    Idioms idioms();
  }
}
