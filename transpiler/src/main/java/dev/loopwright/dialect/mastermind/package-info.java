/**
 * The Mastermind front end. Internal.
 *
 * <p>It works in three stages. {@code Resolver} turns the parse tree into {@code Clause}s, with a
 * {@code Routine} for each way in which a function's names resolve. {@code Layout} finds which
 * variables in-line Brainfuck can reach, and where on the tape they lie. {@code Methods} builds the
 * shared tree, with a method for each way in which a routine's arguments overlap or are stored.
 */
package dev.loopwright.dialect.mastermind;
