/** Reads the text of Mastermind into a parse tree. Internal. */
package dev.loopwright.dialect.mastermind.syntax;
