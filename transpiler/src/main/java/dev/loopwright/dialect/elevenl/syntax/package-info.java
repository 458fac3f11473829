/** Reads the text of 11l into a parse tree. Internal. */
package dev.loopwright.dialect.elevenl.syntax;
