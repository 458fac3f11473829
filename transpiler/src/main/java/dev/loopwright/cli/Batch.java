package dev.loopwright.cli;

import static java.util.Objects.requireNonNull;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The programs that several files and folders hold, transpiled. */
record Batch(List<Result> results) {
  static Batch transpile(List<String> arguments, SourceOptions sources) {
    Map<Path, Result> named = new LinkedHashMap<>();
    Map<Path, Result> found = new LinkedHashMap<>();
    Options options = sources.options();
    for (String argument : arguments) {
      Path path = SourceOptions.path(argument);
      if (Files.isDirectory(path) && !argument.equals(SourceOptions.STANDARD_INPUT)) {
        for (Path file : sourcesUnder(path)) {
          Options nested = options.inFolder(path.relativize(file).resolveSibling(""));
          Transpiler transpiler = SourceOptions.transpiler(nested);
          found.computeIfAbsent(identity(file), key -> transpiler.transpile(Source.ofFile(file)));
        }
      } else {
        Transpiler transpiler = SourceOptions.transpiler(options);
        named.computeIfAbsent(
            identity(path), key -> transpiler.transpile(sources.source(argument)));
      }
    }
    found.putAll(named);
    // A file that is named is a program even if another includes it.
    Set<Result> programs = new LinkedHashSet<>(named.values());
    programs.addAll(Result.withoutMereIncludes(List.copyOf(found.values())));
    return new Batch(List.copyOf(programs));
  }

  private static Path identity(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static List<Path> sourcesUnder(Path folder) {
    // The dot makes the walk enter a folder that is named by a link.
    Path start = folder.resolve(".");
    try (Stream<Path> tree = Files.walk(start)) {
      List<Path> files =
          tree.filter(file -> Transpiler.isSource(file) && Files.isRegularFile(file))
              .map(start::relativize)
              .filter(file -> !isHidden(file))
              .map(folder::resolve)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw CommandFailure.usage("there are no programs in " + folder);
      }
      return files;
    } catch (IOException e) {
      throw CommandFailure.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw CommandFailure.cannot("read all of", folder, requireNonNull(e.getCause()));
    }
  }

  private static boolean isHidden(Path relative) {
    for (Path part : relative) {
      if (part.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }

  List<Diagnostic> diagnostics() {
    Set<String> seen = new HashSet<>(); // Programs that share an include share its faults.
    return results.stream()
        .flatMap(result -> result.diagnostics().stream())
        .filter(diagnostic -> seen.add(diagnostic.render()))
        .toList();
  }

  boolean hasErrors() {
    return results.stream().anyMatch(result -> result.translation().isEmpty());
  }
}
