/** The values and built-in functions of Nougaro. */
package dev.loopwright.runtime.nougaro;
