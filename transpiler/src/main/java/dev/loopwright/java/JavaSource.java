package dev.loopwright.java;

import dev.loopwright.passes.notes.Note;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Java file, in ASCII.
 *
 * @param packageName empty for the unnamed package
 * @param origins for each line of the text, from the first, the source it came from, or null
 * @param loops the explanations of the source's loops
 * @param variables the explanations of the types that its containers got
 */
public record JavaSource(
    String packageName,
    String className,
    String text,
    List<@Nullable Span> origins,
    List<Note> loops,
    List<Note> variables) {}
