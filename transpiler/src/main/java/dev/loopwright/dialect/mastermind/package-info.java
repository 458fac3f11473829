/**
 * The front end for Mastermind. Internal.
 *
 * <p>{@code resolving} makes clauses, with a Routine for each way in which a function's names
 * resolve. {@code building} finds which variables in-line Brainfuck can footprint, and makes a
 * method for each way in which a routine's arguments overlap or are stored.
 */
package dev.loopwright.dialect.mastermind;
