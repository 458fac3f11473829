/**
 * What the rules of several dialects need: arguments, counters, lists and unsigned numbers.
 * Internal.
 */
package dev.loopwright.frontend.rules;
