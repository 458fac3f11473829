/** The {@code loopwright} command. Internal. */
package dev.loopwright.cli;
