package dev.loopwright.cli;

import dev.loopwright.api.Result;
import dev.loopwright.explain.Explanation;
import dev.loopwright.launch.ExitStatus;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    customSynopsis = "loopwright explain [OPTIONS] FILE [-o PAGE.html] [--trace [-- ARGS]]",
    description = "Show a program beside its Java, with a note on each loop.")
final class ExplainCommand implements Callable<Integer> {
  private static final int NARROWEST = 40;
  private static final int MOST_STEPS = 100_000;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The program, or - for standard input.")
  private String file = "";

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "The traced program's arguments.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "Write a web page instead of printing.")
  private @Nullable Path page;

  @Option(names = "--trace", description = "Run the program, and add what each loop did.")
  private boolean trace;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Cut a trace after this many steps. Default: ${DEFAULT-VALUE}.")
  private int maxSteps = 1000;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "The columns to fill. Default: the terminal's.")
  private @Nullable Integer width;

  @Override
  public Integer call() {
    checkCall();
    Result result = sources.transpile(file);
    if (result.translation().isEmpty()) {
      return ExitStatus.PROGRAM_FAULT;
    }
    Explanation explanation =
        new Explanation(result.source(), result.translation().get(), sources.options());
    int status = trace ? explanation.trace(arguments, maxSteps) : ExitStatus.OK;
    if (page != null) {
      OutputFiles.write(page, explanation.asPage().getBytes(StandardCharsets.UTF_8));
    } else {
      Terminal terminal = Terminal.ofStandardOutput();
      int columns = Math.max(NARROWEST, width == null ? terminal.width() : width);
      System.out.print(explanation.asText(columns, terminal.colour()));
    }
    return status;
  }

  private void checkCall() {
    if (!trace && !arguments.isEmpty()) {
      throw CommandFailure.usage("explain takes one program; its arguments need --trace");
    } else if (maxSteps < 1 || maxSteps > MOST_STEPS) {
      throw CommandFailure.usage("--max-steps must be from 1 to " + MOST_STEPS);
    } else if (page != null && OutputFiles.isSource(page, file)) {
      throw CommandFailure.usage(page + " is the name of a program; end the page's in .html");
    } else if (trace) {
      CommandFailure.requireCompiler();
    }
  }
}
