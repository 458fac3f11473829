package dev.loopwright.cli;

import picocli.CommandLine.Option;

/** The option of the commands that trace. */
final class StepLimit {
  private static final int MOST = 100_000;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Cut a trace after this many steps. Default: ${DEFAULT-VALUE}.")
  private int maxSteps = 1000;

  int get() {
    if (maxSteps < 1 || maxSteps > MOST) {
      throw CommandFailure.usage("--max-steps must be from 1 to " + MOST);
    }
    return maxSteps;
  }
}
