/** The values and built-in functions of 11l programs. */
package dev.loopwright.runtime.elevenl;
