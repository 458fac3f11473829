/**
 * Rewrites the typed tree, step by step, until it obeys Java's rules. {@link
 * dev.loopwright.passes.Passes} lists the steps. Internal.
 */
package dev.loopwright.passes;
