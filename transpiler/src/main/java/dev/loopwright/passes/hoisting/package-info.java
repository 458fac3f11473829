/** Moves statements out of expressions and loop headers. Internal. */
package dev.loopwright.passes.hoisting;
