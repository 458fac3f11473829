/** The type inference that all dialects share; it also expands their rules. Internal. */
package dev.loopwright.passes.types;
