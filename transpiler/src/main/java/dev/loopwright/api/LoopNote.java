package dev.loopwright.api;

/**
 * What became of one loop, and why.
 *
 * @param loop the loop in the source
 * @param text a sentence or two for a reader
 */
public record LoopNote(Location loop, String text) {}
