package dev.loopwright.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

  /**
   * Leaves out the files that others include, which are no programs of their own. Files that
   * include each other stay, or nothing would report them.
   */
  public static List<Result> withoutMereIncludes(List<Result> results) {
    Map<Path, Result> byFile = new HashMap<>();
    results.forEach(result -> result.file().ifPresent(file -> byFile.put(file, result)));
    Set<Result> mereIncludes = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Result result : results) {
      for (Path file : result.includedFiles) {
        Result included = byFile.get(file);
        if (included != null && result.file().filter(included.includedFiles::contains).isEmpty()) {
          mereIncludes.add(included);
        }
      }
    }
    return results.stream().filter(result -> !mereIncludes.contains(result)).toList();
  }

  private Optional<Path> file() {
    return source.path().map(path -> path.toAbsolutePath().normalize());
  }
}
