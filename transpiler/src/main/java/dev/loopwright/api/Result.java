package dev.loopwright.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of transpiling one source. */
public final class Result {
  private final SourceText source;
  private final @Nullable Translation translation;
  private final List<Diagnostic> diagnostics;
  private final Map<Diagnostic, Help> help;
  private final List<Path> includedFiles;
  private final List<Path> absentFiles;

  Result(
      SourceText source,
      @Nullable Translation translation,
      List<Diagnostic> diagnostics,
      Map<Diagnostic, Help> help,
      List<Path> includedFiles,
      List<Path> absentFiles) {
    this.source = source;
    this.translation = translation;
    this.diagnostics = List.copyOf(diagnostics);
    this.help = Map.copyOf(help);
    this.includedFiles = List.copyOf(includedFiles);
    this.absentFiles = List.copyOf(absentFiles);
  }

  /** The program as it was read; without lines if it could not be. */
  public SourceText source() {
    return source;
  }

  /** The Java, present exactly when there is no error. */
  public Optional<Translation> translation() {
    return Optional.ofNullable(translation);
  }

  /** The errors and warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The kind of one of its diagnostics, and the suggested edit. */
  public Help help(Diagnostic diagnostic) {
    return help.getOrDefault(diagnostic, Help.NONE);
  }

  /** The absolute paths of the other files read, even if there are errors. */
  public List<Path> includedFiles() {
    return includedFiles;
  }

  /**
   * The absolute paths where an included file was looked for in vain. The result may change if one
   * of them appears.
   */
  public List<Path> absentFiles() {
    return absentFiles;
  }
}
