package dev.loopwright.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What came of transpiling one source.
 *
 * @param source the program as it was read; without lines if it could not be
 * @param translation the Java, present exactly when there is no error
 * @param diagnostics the errors and warnings
 * @param includedFiles the absolute paths of the other files read, even if there are errors
 * @param absentFiles the absolute paths where an included file was looked for in vain; the result
 *     may change if one of them appears
 */
public record Result(
    SourceText source,
    Optional<Translation> translation,
    List<Diagnostic> diagnostics,
    List<Path> includedFiles,
    List<Path> absentFiles) {
  /** Copies the lists. */
  public Result {
    diagnostics = List.copyOf(diagnostics);
    includedFiles = List.copyOf(includedFiles);
    absentFiles = List.copyOf(absentFiles);
  }
}
