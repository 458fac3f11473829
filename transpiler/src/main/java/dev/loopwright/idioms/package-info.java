/**
 * Says in the JDK's own terms what a call of the runtime does, wherever that is provably the same.
 * Internal.
 */
package dev.loopwright.idioms;
