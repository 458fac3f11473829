/** Reads the text of Nougaro into a parse tree. Internal. */
package dev.loopwright.dialect.nougaro.syntax;
