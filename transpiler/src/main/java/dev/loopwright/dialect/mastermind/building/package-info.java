/**
 * Lays a Mastermind program out on the tape where it must, and builds the shared tree. Internal.
 */
package dev.loopwright.dialect.mastermind.building;
