/** Finds where the unbounded ints of Nougaro fit a long, or can be changed in place. Internal. */
package dev.loopwright.dialect.nougaro.analysis;
