package dev.loopwright.ast;

import org.jspecify.annotations.Nullable;

/** What a dialect tells the shared inference about its types. */
public interface TypeRules {
  /**
   * The narrowest type that holds two different types, or null if there is none. It must only ever
   * climb, so that inference ends. Inference itself deals with equal types and with types that
   * differ only in {@link Type.Open} parts; either argument may be {@link Type.Special#NULL}.
   */
  @Nullable Type join(Type left, Type right);

  /** For a {@link #join} of which one side is nullable: the join of the values, or null too. */
  default @Nullable Type joinNullable(Type left, Type right) {
    if (left == Type.Special.NULL || right == Type.Special.NULL) {
      return (left == Type.Special.NULL ? right : left).orNull();
    }
    Type first = left.withoutNull();
    Type values = first.equals(right.withoutNull()) ? first : join(first, right.withoutNull());
    return values == null ? null : values.orNull();
  }

  /**
   * The value converted, where the dialect does so without being asked and the types differ, or
   * null. After a null, inference allows what keeps the value as it is: to a supertype, to {@link
   * Type#DYNAMIC}, to a {@link Type.OrNull}, and between function types. It does not widen numbers,
   * so a dialect that does must say so here, with a {@link Expr.Cast}.
   */
  @Nullable Expr convert(Site site, Expr value, Type target);

  /** The type in the dialect's words, for messages. */
  String describe(Type type);

  /**
   * The type of what the program says nothing about, such as the elements of a list that stays
   * empty. If it is {@link Type#DYNAMIC}, a template that nothing calls takes such arguments;
   * otherwise it is left out with a warning.
   */
  Type fallback();

  /** Null if storing an object never copies it. */
  default @Nullable ValueSemantics values() {
    return null;
  }

  /**
   * Asked when inference has found errors: the source translated again, if what inference asked on
   * the way shows that some declaration needs another type. Null lets the errors stand.
   */
  default @Nullable Program revise() {
    return null;
  }

  /**
   * Gives the dialect's own objects plainer classes, where the typed program shows that it cannot
   * tell.
   */
  default void specialise(Program program) {}

  /** Whether the width of a whole number was the front end's choice and not the author's. */
  default boolean choosesWidths() {
    return false;
  }
}
