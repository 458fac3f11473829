/** Turns each generator into a class that resumes its loops. Internal. */
package dev.loopwright.passes.generators;
