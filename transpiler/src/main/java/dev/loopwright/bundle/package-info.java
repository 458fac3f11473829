/**
 * Appends to a program the parts of the runtime's source that it uses, so that it needs nothing
 * else. Internal.
 */
package dev.loopwright.bundle;
