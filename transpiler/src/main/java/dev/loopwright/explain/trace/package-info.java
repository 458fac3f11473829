/** Runs a copy of a program that has probes in it, and records what its loops do. Internal. */
package dev.loopwright.explain.trace;
