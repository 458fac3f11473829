package dev.loopwright.it.fuzz;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.compile.JavaCompilation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * How the transpiler took an input.
 *
 * @param detail for a fault, a few words that are the same for all of its kind
 */
record Verdict(Kind kind, String detail) {
  private static final int PATIENCE_SECONDS = 60;
  private static final Pattern FOREIGN_WORDS =
      Pattern.compile(
          "java\\.lang|dev\\.loopwright|org\\.antlr|<EOF>|no viable alt|mismatched input"
              + "|extraneous input|token recognition|UNTYPED|nested too deeply to|too large to tr");

  enum Kind {
    COMPILED,
    REFUSED,
    FAULT,
    HANG
  }

  static Verdict of(String name, String program) throws InterruptedException {
    try {
      return CompletableFuture.supplyAsync(() -> judge(name, program), Verdict::startDaemon)
          .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      return new Verdict(Kind.HANG, "no end in " + PATIENCE_SECONDS + " seconds");
    } catch (ExecutionException e) {
      return new Verdict(Kind.FAULT, describe(e));
    }
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  private static Verdict judge(String name, String program) {
    Result result = new Transpiler(Options.defaults()).transpile(Source.ofText(name, program));
    for (Diagnostic diagnostic : result.diagnostics()) {
      Optional<String> word =
          FOREIGN_WORDS.matcher(diagnostic.render()).results().map(r -> r.group()).findFirst();
      if (word.isPresent() && !program.contains(word.get())) {
        return new Verdict(Kind.FAULT, "a message says " + word.get());
      }
    }
    if (result.translation().isEmpty()) {
      return new Verdict(Kind.REFUSED, "");
    }
    Translation java = result.translation().get();
    List<String> warnings =
        JavaCompilation.compile(java.qualifiedName(), java.text(), "-Xlint:all").warnings();
    return warnings.isEmpty()
        ? new Verdict(Kind.COMPILED, "")
        : new Verdict(Kind.FAULT, "javac warns: " + gist(warnings.get(0)));
  }

  private static String describe(Throwable crash) {
    Throwable cause = crash.getCause();
    if (cause != null) {
      return describe(cause);
    }
    String message = String.valueOf(crash.getMessage());
    if (message.startsWith("javac refused")) {
      return "javac refuses: " + gist(message.substring(message.indexOf('\n') + 1));
    }
    Optional<StackTraceElement> ours =
        Arrays.stream(crash.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.loopwright."))
            .findFirst();
    return crash.getClass().getSimpleName() + ours.map(frame -> " at " + frame).orElse("");
  }

  /** The start of a message of javac's, without its place or the types that it names. */
  private static String gist(String message) {
    String text = message.lines().findFirst().orElse("").replaceFirst("^line \\d+: ", "");
    return text.replaceAll("(variable|method|for|type|class) \\S+", "$1");
  }
}
