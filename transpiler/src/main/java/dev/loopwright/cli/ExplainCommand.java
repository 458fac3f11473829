package dev.loopwright.cli;

import dev.loopwright.api.Result;
import dev.loopwright.explain.Explanation;
import dev.loopwright.launch.ExitStatus;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    customSynopsis = {
      "loopwright explain [OPTIONS] FILE [-o PAGE.html] [--trace [-- ARGS]]",
      "       loopwright explain [OPTIONS] DIR -o SITE [--trace] [--quiz]"
    },
    description = "Show a program beside its Java, with a note on each loop.")
final class ExplainCommand implements Callable<Integer> {
  private static final int NARROWEST = 40;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The program, - for standard input, or a folder of lessons.")
  private String file = "";

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "The traced program's arguments.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "Write a web page instead of printing; for a folder, a site.")
  private @Nullable Path page;

  @Option(names = "--trace", description = "Run the program, and add what each loop did.")
  private boolean trace;

  @Option(names = "--quiz", description = "Trace, and make the page's stepper ask before it shows.")
  private boolean quiz;

  @Mixin private StepLimit steps = new StepLimit();

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "The columns to fill. Default: the terminal's.")
  private @Nullable Integer width;

  @Override
  public Integer call() {
    trace |= quiz;
    boolean isFolder =
        !file.equals(SourceOptions.STANDARD_INPUT) && Files.isDirectory(SourceOptions.path(file));
    checkCall(isFolder);
    if (isFolder) {
      return new SiteWriter(sources, trace ? steps.get() : 0, quiz)
          .write(file, Objects.requireNonNull(page));
    }
    Result result = sources.transpile(file, sources.options().withStandalone(true));
    if (result.translation().isEmpty() || sources.stopsAt(result.diagnostics())) {
      return ExitStatus.PROGRAM_FAULT;
    }
    Explanation explanation =
        new Explanation(result.source(), result.translation().get(), sources.options());
    int status = trace ? explanation.trace(arguments, steps.get()) : ExitStatus.OK;
    if (quiz) {
      explanation.addQuiz();
    }
    if (page != null) {
      OutputFiles.write(page, explanation.asPage().getBytes(StandardCharsets.UTF_8));
    } else {
      Terminal terminal = Terminal.ofStandardOutput();
      int columns = Math.max(NARROWEST, width == null ? terminal.width() : width);
      System.out.print(explanation.asText(columns, terminal.colour()));
    }
    return status;
  }

  private void checkCall(boolean isFolder) {
    List<String> words = Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs();
    int afterDashes = words.contains("--") ? words.size() - words.indexOf("--") - 1 : 0;
    steps.get();
    if (arguments.size() > afterDashes) {
      throw CommandFailure.usage(
          "explain takes one program or folder; a traced program's arguments follow `--`");
    } else if (!arguments.isEmpty() && (!trace || isFolder)) {
      throw CommandFailure.usage("arguments are for one program with --trace");
    } else if (page == null && isFolder) {
      throw CommandFailure.usage(file + " is a folder; give -o SITE for a site of its programs");
    } else if (page == null && quiz) {
      throw CommandFailure.usage("a quiz is part of a page; give -o PAGE.html");
    } else if (page != null && !isFolder && OutputFiles.isSource(page, file)) {
      throw CommandFailure.usage(page + " is the name of a program; end the page's in .html");
    } else if (page != null
        && !isFolder
        && String.valueOf(page.getFileName()).matches("(?i).+\\.(?!html?$)\\w+")) {
      throw CommandFailure.usage(
          "a page is HTML, so end its name in .html; a browser can print it to PDF");
    } else if (trace) {
      CommandFailure.requireCompiler();
    }
  }
}
