/**
 * What Java made from Mastermind needs at run time. A cell is a {@code byte} and an array of cells
 * a {@code byte[]}; only a program with in-line Brainfuck has a {@link
 * dev.loopwright.runtime.mastermind.Tape}.
 */
package dev.loopwright.runtime.mastermind;
