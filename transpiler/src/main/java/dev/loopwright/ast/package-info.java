/**
 * The one tree that every dialect builds and every pass rewrites. Internal.
 *
 * <p>Its operators and statements mean what they mean in Java, but it is free of Java's
 * restrictions: statements may stand inside expressions, closures may assign what they capture, and
 * code may be unreachable. A front end leaves it untyped, and puts whatever depends on types into a
 * {@link dev.loopwright.ast.Rule}.
 */
package dev.loopwright.ast;
