package dev.loopwright.cli;

import dev.loopwright.launch.ExitStatus;
import dev.loopwright.lsp.EditorServer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    customSynopsis = "loopwright lsp [OPTIONS]",
    description = "Be an editor's language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();

  /** Some editors add it unasked. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() {
    boolean wasShutDown = EditorServer.serve(sources.options(), System.in, System.out);
    return wasShutDown ? ExitStatus.OK : ExitStatus.PROGRAM_FAULT;
  }
}
