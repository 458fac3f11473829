package dev.loopwright.maven;

import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.DirectoryScanner;

/**
 * The programs under one folder.
 *
 * @param base the project's folder, from which sources are named
 */
record SourceFolder(Path base, Path root, List<String> includes, List<String> excludes) {
  /** Editors keep locks and backups in hidden files, with the extension of the original. */
  private static final List<String> HIDDEN = List.of("**/.*", "**/.*/**");

  /** One result for each program, in the order of their paths. An included file is no program. */
  List<Result> transpile(Options options) throws MojoFailureException {
    boolean anyExtension = options.dialect().isPresent() && !includes.isEmpty();
    List<Result> results = new ArrayList<>();
    for (String found : scan()) {
      Path relative = Path.of(found);
      if (anyExtension || Transpiler.isSource(relative)) {
        Path file = root.resolve(relative);
        Transpiler transpiler = transpiler(options.inFolder(relative.resolveSibling("")));
        results.add(transpiler.transpile(Source.ofFile(nameOf(file), file)));
      }
    }
    return Result.withoutMereIncludes(results);
  }

  private List<String> scan() {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    scanner.setIncludes(includes.isEmpty() ? null : includes.toArray(String[]::new));
    scanner.setExcludes(Stream.concat(excludes.stream(), HIDDEN.stream()).toArray(String[]::new));
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles()).sorted().toList();
  }

  private static Transpiler transpiler(Options options) throws MojoFailureException {
    try {
      return new Transpiler(options);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  /** The name goes into the Java's header, which must be the same on every machine. */
  private String nameOf(Path file) {
    Path from = Objects.equals(base.getRoot(), file.getRoot()) ? base : root;
    return from.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
