/**
 * Breaks the written Java into lines of at most 100 columns, and tracks their origins. Internal.
 */
package dev.loopwright.java.layout;
