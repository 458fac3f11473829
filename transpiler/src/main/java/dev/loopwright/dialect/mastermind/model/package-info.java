/** A Mastermind program whose names and types have been checked. Internal. */
package dev.loopwright.dialect.mastermind.model;
