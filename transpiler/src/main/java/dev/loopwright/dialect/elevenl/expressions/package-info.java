/** Builds the untyped tree of 11l's expressions. */
package dev.loopwright.dialect.elevenl.expressions;
