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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The programs that several files and folders hold, transpiled. */
record Batch(List<Result> results) {
  private record Job(Source source, Options options, boolean named) {}

  static Batch transpile(List<String> arguments, SourceOptions sources) {
    Map<Path, Job> jobs = new LinkedHashMap<>();
    Options options = sources.options();
    for (String argument : arguments) {
      Path path = SourceOptions.path(argument);
      if (Files.isDirectory(path) && !argument.equals(SourceOptions.STANDARD_INPUT)) {
        for (Path file : sourcesUnder(path)) {
          Options nested = options.withPackageName(packageOf(path.relativize(file), options));
          jobs.putIfAbsent(identity(file), new Job(Source.ofFile(file), nested, false));
        }
      } else {
        jobs.put(identity(path), new Job(sources.source(argument), options, true));
      }
    }
    return new Batch(withoutMereIncludes(jobs));
  }

  /** A file that a folder holds for others to include is no program of its own. */
  private static List<Result> withoutMereIncludes(Map<Path, Job> jobs) {
    Map<Path, Result> results = new LinkedHashMap<>();
    jobs.forEach(
        (file, job) ->
            results.put(file, SourceOptions.transpiler(job.options()).transpile(job.source())));
    Set<Path> mereIncludes = new HashSet<>();
    results.forEach(
        (file, result) -> {
          for (Path included : result.includedFiles()) {
            // Files that include each other both stay, or nothing would report them.
            Result other = results.get(included);
            if (other != null && !other.includedFiles().contains(file)) {
              mereIncludes.add(included);
            }
          }
        });
    jobs.forEach(
        (file, job) -> {
          if (!job.named() && mereIncludes.contains(file)) {
            results.remove(file);
          }
        });
    return List.copyOf(results.values());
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

  /** Subfolders become subpackages, with underscores where Java needs them. */
  private static String packageOf(Path relative, Options options) {
    List<String> parts = new ArrayList<>();
    if (!options.packageName().isEmpty()) {
      parts.add(options.packageName());
    }
    for (int i = 0; i < relative.getNameCount() - 1; i++) {
      String part = relative.getName(i).toString().replaceAll("\\W", "_").replaceAll("^\\d", "_$0");
      parts.add(SourceVersion.isKeyword(part) || part.equals("java") ? part + "_" : part);
    }
    return String.join(".", parts);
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
