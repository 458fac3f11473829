/**
 * Makes a big program fit what javac, the class file and the JIT compiler allow. It works on plain
 * Java, after the other passes, and leaves alone whatever fits already. Internal.
 */
package dev.loopwright.passes.size;
