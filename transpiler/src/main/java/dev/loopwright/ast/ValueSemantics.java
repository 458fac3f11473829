package dev.loopwright.ast;

import org.jspecify.annotations.Nullable;

/**
 * What a dialect tells the core if storing a container or an object copies it. Its variables and
 * fields say so by {@link Variable#ownsValue}; the core decides where a copy must really be made.
 */
public interface ValueSemantics {
  /** Whether objects of this class are copied. Those of the others are shared. */
  boolean isCopied(TypeDeclaration type);

  /** The generic interface of the runtime whose method {@code copy} such a class implements. */
  Class<?> copyable();

  /**
   * A typed copy that shares nothing that can change. The value may be null if its type says so.
   */
  Expr deepCopy(Expr value);

  /** The value that a call of the runtime copies, if that is all it does; otherwise null. */
  @Nullable Expr copiedBy(Expr.LibraryCall call);

  /**
   * The JDK's interface that Java code would rather pass for a container of the dialect's own; null
   * if {@link #adopt} cannot convert it.
   */
  @Nullable Class<?> javaInterface(Type container);

  /** A container with the elements of a typed value of its {@link #javaInterface}. */
  Expr adopt(Expr value, Type container);
}
