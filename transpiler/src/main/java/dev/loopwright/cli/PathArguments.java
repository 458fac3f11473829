package dev.loopwright.cli;

import static java.util.Objects.requireNonNull;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Build;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** Finds and transpiles the programs that several files and folders hold. */
final class PathArguments {
  private PathArguments() {}

  static Batch transpile(List<String> arguments, SourceOptions sources) {
    return transpile(arguments, sources, sources.options(), false);
  }

  static Batch transpile(
      List<String> arguments, SourceOptions sources, Options options, boolean mayBeEmpty) {
    Build build = new Build();
    for (String argument : new LinkedHashSet<>(arguments)) {
      Path path = SourceOptions.path(argument);
      if (Files.isDirectory(path) && !argument.equals(SourceOptions.STANDARD_INPUT)) {
        for (Path file : sourcesUnder(path, mayBeEmpty)) {
          build.addFound(
              Source.ofFile(file), options.inFolder(path.relativize(file).resolveSibling("")));
        }
      } else {
        build.add(sources.source(argument), options);
      }
    }
    return build.transpile();
  }

  private static List<Path> sourcesUnder(Path folder, boolean mayBeEmpty) {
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
      if (files.isEmpty() && !mayBeEmpty) {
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
}
