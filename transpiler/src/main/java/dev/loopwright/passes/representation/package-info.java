/**
 * Chooses the Java type of each container and tuple from what the whole program does with it.
 * Internal.
 */
package dev.loopwright.passes.representation;
