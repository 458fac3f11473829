/**
 * The front end for LOLCODE 1.2 and 1.3, with the foreach proposal. Internal.
 *
 * <p>One Walk builds the untyped tree. How a construct is best written often depends on code that
 * comes later, so Hindsight keeps the Facts that a walk finds, and has it repeated if it was
 * misled.
 */
package dev.loopwright.dialect.lolcode;
