/**
 * What generated Java needs beyond the JDK, for every dialect: loop helpers, shared variables,
 * text, unsigned numbers and the console. {@link dev.loopwright.runtime.Loops} and {@link
 * dev.loopwright.runtime.Range} also serve hand-written Java.
 */
package dev.loopwright.runtime;
