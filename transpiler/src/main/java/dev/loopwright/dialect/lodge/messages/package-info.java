/** What is said about faulty Lodge. */
package dev.loopwright.dialect.lodge.messages;
