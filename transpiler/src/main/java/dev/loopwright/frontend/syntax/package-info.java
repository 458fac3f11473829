/**
 * What front ends share to read a file: ANTLR with our messages and limits, comments and literals.
 * Internal.
 */
package dev.loopwright.frontend.syntax;
