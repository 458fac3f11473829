/** What is said about faulty LOLCODE. */
package dev.loopwright.dialect.lolcode.messages;
