/** Reads the text of LOLCODE into a parse tree. Internal. */
package dev.loopwright.dialect.lolcode.syntax;
