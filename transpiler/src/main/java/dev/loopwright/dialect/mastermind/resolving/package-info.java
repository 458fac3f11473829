/**
 * Checks the names and types of a Mastermind program, and makes clauses of its statements.
 * Internal.
 */
package dev.loopwright.dialect.mastermind.resolving;
