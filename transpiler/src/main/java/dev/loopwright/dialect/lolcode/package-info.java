/**
 * The front end for LOLCODE 1.2 and 1.3, with the foreach proposal. Internal.
 *
 * <p>One Translation builds the untyped tree. How a construct is best written often depends on code
 * that comes later, so Facts keeps the Facts that a translation finds, and has it repeated if it
 * was misled.
 */
package dev.loopwright.dialect.lolcode;
