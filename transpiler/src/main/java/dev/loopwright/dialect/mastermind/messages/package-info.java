/** What is said about faulty Mastermind. */
package dev.loopwright.dialect.mastermind.messages;
