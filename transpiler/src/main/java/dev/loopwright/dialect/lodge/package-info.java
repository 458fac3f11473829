/**
 * The Lodge front end. {@code Layout} and its scanners prepare the tokens, the translators resolve
 * names and build the shared tree, and the other classes are the rules that inference applies to
 * it. Internal.
 */
package dev.loopwright.dialect.lodge;
