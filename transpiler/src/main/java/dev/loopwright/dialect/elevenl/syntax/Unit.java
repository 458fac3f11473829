package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ProgramContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.SourceFile;
import java.util.List;

/** A parsed file, with those whose names it takes by {@code name:*}. */
public record Unit(
    SourceFile source, Parsing parsing, Trivia trivia, ProgramContext tree, List<Unit> included) {}
