package dev.loopwright.cli;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Result;
import dev.loopwright.explain.Explanation;
import dev.loopwright.explain.Site;
import dev.loopwright.launch.ExitStatus;
import dev.loopwright.support.FileNames;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Makes a site of the programs under a folder.
 *
 * @param maxSteps the length of a trace, or 0 for none
 */
record SiteWriter(SourceOptions sources, int maxSteps, boolean quiz) {
  /** Returns the exit status. After an error in any program it writes nothing. */
  int write(String argument, Path output) {
    Path index = output.resolve(Site.INDEX);
    if (Files.isRegularFile(output) || output.toString().matches("(?i).*\\.html?")) {
      throw CommandFailure.usage("a site is a folder, which " + output + " is not");
    } else if (Files.exists(index) && !Site.isOurs(textOf(index))) {
      throw CommandFailure.usage(index + " was not made by explain; choose another folder");
    }
    Batch batch =
        PathArguments.transpile(
            List.of(argument), sources, sources.options().withStandalone(true), false);
    System.err.print(Reports.asText(batch.diagnostics()));
    if (batch.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      return ExitStatus.PROGRAM_FAULT;
    }
    Path folder = FileNames.absolute(SourceOptions.path(argument));
    Site site =
        new Site(
            Objects.toString(folder.getFileName(), "Lessons"), textOf(folder.resolve("README.md")));
    for (Result result : batch.programs()) {
      Path file = FileNames.absolute(result.source().path().orElseThrow());
      Explanation explanation =
          new Explanation(result.source(), result.translation().orElseThrow(), sources.options());
      if (maxSteps > 0 && trace(explanation, file) != ExitStatus.OK) {
        System.err.println(
            "loopwright: " + result.source().name() + " fails when it runs, as its page shows");
      }
      if (quiz) {
        explanation.addQuiz();
      }
      site.add(
          folder.relativize(file).toString().replace(File.separatorChar, '/'),
          explanation,
          textOf(beside(file, "md")));
    }
    site.files()
        .forEach(
            (path, text) ->
                OutputFiles.write(output.resolve(path), text.getBytes(StandardCharsets.UTF_8)));
    return ExitStatus.OK;
  }

  /** A program runs in its own folder, and reads the {@code .in} file beside it. */
  private int trace(Explanation explanation, Path file) {
    InputStream formerInput = System.in;
    System.setIn(new ByteArrayInputStream(bytesOf(beside(file, "in"))));
    String formerFolder = System.setProperty("user.dir", String.valueOf(file.getParent()));
    try {
      return explanation.trace(List.of(), maxSteps);
    } finally {
      System.setIn(formerInput);
      System.setProperty("user.dir", formerFolder);
    }
  }

  private static Path beside(Path file, String extension) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("[^.]*$", extension));
  }

  private static String textOf(Path file) {
    return new String(bytesOf(file), StandardCharsets.UTF_8);
  }

  private static byte[] bytesOf(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw CommandFailure.cannot("read", file, e);
    }
  }
}
