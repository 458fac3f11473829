package dev.loopwright.maven;

import dev.loopwright.api.DebugInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Gives the classes compiled from generated Java the file names and lines of their programs. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class AbstractDebugInfoMojo extends AbstractMojo {
  /** Whether to leave the classes as they are. */
  @Parameter(property = "loopwright.debugInfo.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  abstract boolean isForTests();

  @Override
  public final void execute() throws MojoExecutionException {
    if (skip) {
      getLog().info("Skipping the rewriting of classes");
      return;
    }
    Path classes =
        Path.of(
            isForTests()
                ? project.getBuild().getTestOutputDirectory()
                : project.getBuild().getOutputDirectory());
    int rewritten = 0;
    try {
      for (Map.Entry<String, DebugInfo> table :
          LineTables.of(project, isForTests()).read().entrySet()) {
        for (Path file : classFiles(classes.resolve(table.getKey()))) {
          rewritten += rewrite(file, table.getValue()) ? 1 : 0;
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoExecutionException("Cannot rewrite the classes in " + classes + ": " + e, e);
    }
    getLog().info(rewritten + " rewritten in " + classes);
  }

  /** Those of a class and of the classes inside it. */
  private static List<Path> classFiles(Path name) throws IOException {
    Path folder = name.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  file.toString().equals(name + ".class")
                      || (file.toString().startsWith(name + "$")
                          && file.toString().endsWith(".class")))
          .toList();
    }
  }

  private static boolean rewrite(Path file, DebugInfo table) throws IOException {
    byte[] before = Files.readAllBytes(file);
    byte[] after = table.rewrite(before);
    if (Arrays.equals(before, after)) {
      return false;
    }
    Files.write(file, after);
    return true;
  }
}
