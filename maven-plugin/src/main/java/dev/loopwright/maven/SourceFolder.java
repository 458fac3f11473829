package dev.loopwright.maven;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Build;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.codehaus.plexus.util.SelectorUtils;

/**
 * The programs under one folder.
 *
 * @param base the project's folder, from which sources are named
 */
record SourceFolder(Path base, Path root, List<String> includes, List<String> excludes) {
  /** Editors keep locks and backups in hidden files, with the extension of the original. */
  private static final List<String> HIDDEN = List.of("**/.*", "**/.*/**");

  /** The programs, in the order of their paths. */
  Batch transpile(Options options) throws MojoExecutionException {
    boolean anyExtension = options.dialect().isPresent() && !includes.isEmpty();
    Build build = new Build();
    for (Map.Entry<String, Path> found : scan().entrySet()) {
      if (anyExtension || Transpiler.isSource(found.getValue())) {
        // A package's name is ASCII anyway, and under LC_ALL=C a Path can be made of nothing else.
        Path folder = Path.of(found.getKey().replaceAll("[^\\w/]", "_")).resolveSibling("");
        build.addFound(
            Source.ofFile(prefix() + found.getKey(), found.getValue()), options.inFolder(folder));
      }
    }
    try {
      return build.transpile();
    } catch (RuntimeException e) {
      throw new MojoExecutionException(
          "Loopwright has a fault that shows under " + root + ". Please report it: " + e, e);
    }
  }

  /** The chosen files by their paths from the root, with slashes. */
  private SortedMap<String, Path> scan() throws MojoExecutionException {
    SortedMap<String, Path> files = new TreeMap<>();
    if (!Files.isDirectory(root)) {
      return files;
    }
    // A URI has the bytes of a name, whereas toString decodes them as the locale says.
    int rootLength = root.toUri().getPath().length();
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      tree.filter(Files::isRegularFile)
          .forEach(file -> files.put(file.toUri().getPath().substring(rootLength), file));
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("Cannot read " + root + ": " + e.getMessage(), e);
    }
    files.keySet().removeIf(name -> !includes.isEmpty() && !matches(includes, name));
    files.keySet().removeIf(name -> matches(excludes, name) || matches(HIDDEN, name));
    return files;
  }

  /** As in Ant, a pattern may have either slash, and one at its end stands for all below. */
  private static boolean matches(List<String> patterns, String name) {
    return patterns.stream()
        .map(pattern -> pattern.strip().replace('\\', '/').replaceFirst("/$", "/**"))
        .anyMatch(pattern -> SelectorUtils.matchPath(pattern, name, "/", true));
  }

  /** A source's name goes into the Java's header, which must be the same on every machine. */
  private String prefix() {
    boolean hasRoute = Objects.equals(base.getRoot(), root.getRoot()) && !base.equals(root);
    return hasRoute ? base.relativize(root).toString().replace(File.separatorChar, '/') + "/" : "";
  }
}
