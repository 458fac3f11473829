package dev.loopwright.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells the transpiler what a call can change, so that it knows which calls it may reorder. On a
 * class it holds for the methods that say nothing. Without it, a call may change anything.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Effect {
  /** The furthest that the call reaches, leaving aside what functions passed to it do. */
  Kind value();

  /** What the result has in common with the operands, where the signature does not tell. */
  Sharing sharing() default Sharing.AS_DECLARED;

  /** What a call does with the changeable objects that it is given. */
  enum Sharing {
    /**
     * It may keep or return whatever its type variables allow: an element, or a new container of
     * the same elements.
     */
    AS_DECLARED,
    /** The same, but it changes no operand, whatever else it does. */
    READS,
    /** Its result may hold one element several times. */
    REPEATS,
    /** Its result is a view of its first operand. */
    VIEW,
    /** It removes its result from its first operand, and keeps nothing. */
    TAKES,
    /** It keeps nothing, and its result shares nothing. */
    NOTHING,
    /** It keeps and returns only copies. */
    COPIES
  }

  /** How far a call reaches. Any call may throw. */
  enum Kind {
    /** It changes nothing. */
    NONE,
    /** It may change its receiver and arguments. */
    MEMORY,
    /** It may run any code of the objects passed to it, such as their conversion to text. */
    CALLBACK,
    /** It uses input, output, the clock or chance, or makes a character from its code. */
    WORLD
  }
}
