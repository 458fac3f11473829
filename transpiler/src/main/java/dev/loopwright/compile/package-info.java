/** Compiles emitted Java in memory, and packs it into a jar. Internal. */
package dev.loopwright.compile;
