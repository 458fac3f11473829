package dev.loopwright.passes.notes;

import dev.loopwright.source.Span;
import java.util.List;

/** What a loop of the source is and what it became, in sentences recorded by the passes. */
public record LoopNote(Span loop, List<String> sentences) {}
