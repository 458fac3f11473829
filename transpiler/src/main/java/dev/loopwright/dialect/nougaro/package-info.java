/** The front end for Nougaro. Internal. */
package dev.loopwright.dialect.nougaro;
