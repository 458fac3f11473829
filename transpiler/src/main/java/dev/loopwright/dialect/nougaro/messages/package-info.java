/** What is said about faulty Nougaro. */
package dev.loopwright.dialect.nougaro.messages;
