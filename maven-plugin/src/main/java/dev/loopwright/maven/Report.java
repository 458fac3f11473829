package dev.loopwright.maven;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Location;
import dev.loopwright.api.SourceText;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Tells of all programs' faults at once, in the form that tools know from Maven's compiler. */
record Report(Log log, BuildContext context, boolean warningsAreErrors) {
  /** Logs the warnings, and fails with every error. */
  void check(Batch batch) throws MojoFailureException {

    List<Diagnostic> diagnostics = new ArrayList<>(batch.diagnostics());
    diagnostics.addAll(batch.clashes());
    List<String> errors = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      boolean fails = diagnostic.isError() || warningsAreErrors;
      mark(diagnostic, fails);
      if (fails) {
        errors.add(describe(diagnostic));
      } else {
        log.warn(describe(diagnostic));
      }
    }
    if (!errors.isEmpty()) {
      String count = errors.size() == 1 ? "1 error" : errors.size() + " errors";
      throw new MojoFailureException(count + " in the programs:\n" + String.join("\n", errors));
    }
  }

  /** Gives an IDE its marker. Outside one, the default context would only log the fault again. */
  private void mark(Diagnostic diagnostic, boolean fails) {
    if (!context.getClass().getPackageName().equals(BuildContext.class.getPackageName())) {
      Location at = diagnostic.location();
      int severity = fails ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
      context.addMessage(
          fileOf(at.source()), at.line(), at.column(), diagnostic.message(), severity, null);
    }
  }

  private static String describe(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    String position = at.line() == 0 ? "" : "[" + at.line() + "," + at.column() + "]";
    String headline = fileOf(at.source()) + ":" + position + " " + diagnostic.message();
    Stream<String> excerpt = diagnostic.render().lines().skip(1);
    return Stream.concat(Stream.of(headline.replaceAll("\\p{Cc}", "?")), excerpt)
        .collect(Collectors.joining("\n"));
  }

  private static File fileOf(SourceText source) {
    return source.path().map(Path::normalize).map(Path::toFile).orElse(new File(source.name()));
  }
}
