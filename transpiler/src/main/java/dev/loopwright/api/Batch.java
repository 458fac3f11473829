package dev.loopwright.api;

import dev.loopwright.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Programs that were transpiled together, such as those under one folder. */
public final class Batch {
  private final List<Result> programs;

  /**
   * A batch without the files that were only found and that others include, which are no programs
   * of their own. Files that include each other stay, or nothing would report them.
   *
   * @param named the sources that were asked for one by one
   * @param found the others, which a search of folders turned up
   */
  public Batch(List<Result> named, List<Result> found) {
    Set<Result> all = new LinkedHashSet<>(named);
    all.addAll(found);
    Set<Result> included = includedByOthers(all);
    named.forEach(included::remove);
    all.removeAll(included);
    programs = List.copyOf(all);
  }

  private static Set<Result> includedByOthers(Set<Result> results) {
    Map<Path, Result> byFile = new HashMap<>();
    results.forEach(result -> fileOf(result.source()).ifPresent(file -> byFile.put(file, result)));
    Set<Result> found = new HashSet<>();
    for (Result result : results) {
      for (Path file : result.includedFiles()) {
        Result included = byFile.get(file);
        if (included != null
            && fileOf(result.source()).filter(included.includedFiles()::contains).isEmpty()) {
          found.add(included);
        }
      }
    }
    return found;
  }

  private static Optional<Path> fileOf(SourceText source) {
    return source.path().map(FileNames::absolute);
  }

  /** One result for each program: the named ones, then the others, each in the order given. */
  public List<Result> programs() {
    return programs;
  }

  /** The programs' diagnostics. Those of a file that several include are there once. */
  public List<Diagnostic> diagnostics() {
    Set<List<Object>> seen = new HashSet<>();
    return programs.stream()
        .flatMap(result -> result.diagnostics().stream())
        .filter(diagnostic -> seen.add(identityOf(diagnostic)))
        .toList();
  }

  /** Two programs may reach one file under different names. */
  private static List<Object> identityOf(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    String file = fileOf(at.source()).map(Path::toString).orElse(at.source().name());
    return List.of(file, at.line(), at.column(), diagnostic.message(), diagnostic.notes());
  }

  /**
   * An error for each program that would become the same class as an earlier one. Names that differ
   * only in case clash too, as they do on most desktop file systems.
   */
  public List<Diagnostic> clashes() {
    Map<String, SourceText> sourceOfClass = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Diagnostic> clashes = new ArrayList<>();
    for (Result result : programs) {
      String name = result.translation().map(Translation::qualifiedName).orElse(null);
      SourceText other = name == null ? null : sourceOfClass.putIfAbsent(name, result.source());
      if (other != null) {
        String message = "it would become the class " + name + ", as " + other.name() + " does";
        clashes.add(Diagnostic.aboutFile(result.source(), message));
      }
    }
    return clashes;
  }
}
