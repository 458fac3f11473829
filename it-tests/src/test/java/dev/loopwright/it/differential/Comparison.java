package dev.loopwright.it.differential;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.bundle.Bundle;
import dev.loopwright.compile.Programs;
import dev.loopwright.it.Project;
import dev.loopwright.it.Shrinker;
import dev.loopwright.it.differential.Sandbox.Behaviour;
import dev.loopwright.launch.ExitStatus;
import dev.loopwright.launch.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What came of running a program in every {@link Form}.
 *
 * @param summary for a fault, a few words that stay the same while the program is shortened
 */
public record Comparison(Kind kind, String summary, String detail) {
  /** What a generated program prints when it sees one of its language's laws broken. */
  private static final String BROKEN_LAW = "BROKEN";

  public enum Kind {
    /** All forms ran to the end alike. */
    AGREED,
    /** All forms stopped at the same error. */
    FAILED_ALIKE,
    /** It exhausts a resource, uses files, or does not do the same twice. */
    UNDECIDED,
    REFUSED,
    FAULT
  }

  public static Comparison of(String name, String text, Sandbox sandbox) throws IOException {
    Set<String> tried = new HashSet<>();
    Program plain = null;
    Behaviour expected = null;
    for (Form form : Form.values()) {
      Program program;
      try {
        Result result =
            form.translate(Source.ofText(name, text), expected != null && expected.status() == 0);
        if (result.translation().isEmpty()) {
          Diagnostic error =
              result.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
          return new Comparison(
              plain == null ? Kind.REFUSED : Kind.FAULT,
              form + " refuses: " + error.message(),
              error.render());
        }
        Translation java = result.translation().get();
        if (!sandbox.mayRun(java.text().split(Bundle.HELPERS, -1)[0])) {
          return new Comparison(Kind.UNDECIDED, "it could change files", "");
        } else if (!tried.add(java.text()) || java.text().contains("class Exit ")) {
          // A standalone file has an Exit of its own, which ends only a process of its own.
          continue;
        }
        program = Programs.compile(result.source(), java);

      } catch (RuntimeException crash) {
        return new Comparison(
            Kind.FAULT, form + " crashes at " + crash.getStackTrace()[0], crash.toString());
      }
      Behaviour seen = sandbox.run(program).orElse(null);
      if (seen == null) {
        return new Comparison(Kind.UNDECIDED, form + " exhausts a resource", "");
      } else if (plain == null) {
        plain = program;
        expected = seen;
      } else if (!agree(expected, seen, form)) {
        return sandbox.run(plain).equals(Optional.of(expected))
            ? new Comparison(Kind.FAULT, form + " differs from PLAIN", difference(expected, seen))
            : new Comparison(Kind.UNDECIDED, "it varies from run to run", "");
      }
    }
    Optional<String> broken =
        expected.out().lines().filter(line -> line.startsWith(BROKEN_LAW)).findFirst();
    if (broken.isPresent() || expected.status() == ExitStatus.INTERNAL_FAULT) {
      return new Comparison(
          Kind.FAULT, broken.orElse("an internal fault at run time"), expected.err());
    }
    return new Comparison(
        expected.status() == 0 ? Kind.AGREED : Kind.FAILED_ALIKE, "", expected.err());
  }

  private static boolean agree(Behaviour expected, Behaviour seen, Form form) {
    boolean mayStopEarlier = form.setsUpEarly() && expected.status() != 0;
    return seen.status() == expected.status()
        && (mayStopEarlier
            ? expected.out().startsWith(seen.out())
            : seen.out().equals(expected.out()));
  }

  private static String difference(Behaviour expected, Behaviour seen) {
    List<String> wanted =
        (expected.out() + expected.err() + "exit " + expected.status()).lines().toList();
    List<String> got = (seen.out() + seen.err() + "exit " + seen.status()).lines().toList();
    int line = 0;
    while (line < Math.min(wanted.size(), got.size()) - 1
        && wanted.get(line).equals(got.get(line))) {
      line++;
    }
    return "line "
        + (line + 1)
        + " of the output is\n  "
        + got.get(line)
        + "\nin place of\n  "
        + wanted.get(line);
  }

  /** Shortens the program that gave this fault, saves it under {@code target}, and says where. */
  public String report(String name, String text, Sandbox sandbox) throws IOException {
    Path file =
        Files.createDirectories(Project.ROOT.resolve("it-tests/target/differential")).resolve(name);
    Files.writeString(file.resolveSibling("whole_" + name), text);
    String shorter =
        Boolean.getBoolean("differential.whole")
            ? text
            : Shrinker.shortest(text, fewer -> of(name, fewer, sandbox).summary().equals(summary));
    Files.writeString(file, shorter);
    return file + ": " + summary + "\n" + of(name, shorter, sandbox).detail() + "\n";
  }
}
