package dev.loopwright.passes.notes;

import dev.loopwright.source.Span;
import java.util.List;

/** What became of a loop or a variable of the source, in sentences recorded by the passes. */
public record Note(Span place, List<String> sentences) {}
