/** Adds what only the Java code that calls a program needs. */
package dev.loopwright.passes.callers;
