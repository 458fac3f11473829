/** What is said about faulty 11l. */
package dev.loopwright.dialect.elevenl.messages;
