/** Finds and reads the other files of a program. */
package dev.loopwright.frontend.modules;
