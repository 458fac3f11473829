package dev.loopwright.cli;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Diagnostic;
import dev.loopwright.launch.ExitStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    customSynopsis = "loopwright check [OPTIONS] PATH...",
    description = "Report errors and warnings, and nothing else.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Files, folders, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, on standard error, or json, on standard output. Default: text.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    Batch batch =
        PathArguments.transpile(paths, sources, sources.options().withCertainFaults(true), false);
    List<Diagnostic> diagnostics = batch.diagnostics();
    if (format == Format.JSON) {
      System.out.print(Reports.asJson(batch));
    } else {
      System.err.print(Reports.asText(diagnostics));
    }
    return sources.stopsAt(diagnostics) ? ExitStatus.PROGRAM_FAULT : ExitStatus.OK;
  }
}
