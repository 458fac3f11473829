/** Reads the text of Lodge into a parse tree. Internal. */
package dev.loopwright.dialect.lodge.syntax;
