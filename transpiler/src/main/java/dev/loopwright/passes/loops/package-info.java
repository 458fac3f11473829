/** Turns the one loop node into Java's loops, and notes why. Internal. */
package dev.loopwright.passes.loops;
