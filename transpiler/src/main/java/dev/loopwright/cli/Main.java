package dev.loopwright.cli;

import dev.loopwright.launch.ExitStatus;
import dev.loopwright.launch.InternalFault;
import dev.loopwright.launch.StandardStreams;
import java.util.List;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Carries out a command, and exits with its status. */
  public static void main(String[] arguments) {
    StandardStreams streams = StandardStreams.ofProcess();
    streams.exit(execute(List.of(arguments)));
  }

  /** Carries out a command with the standard streams as they are, and returns its status. */
  public static int execute(List<String> arguments) {
    try {
      RunLine line = RunLine.of(arguments);
      RunCommand run = new RunCommand(line);
      if (arguments.isEmpty() || !arguments.get(0).equals("run")) {
        return LoopwrightCommand.execute(arguments, run);
      }
      Integer status = run.shortcut();
      return status != null ? status : LoopwrightCommand.execute(line.words(), run);
    } catch (CommandFailure failure) {
      System.err.println("loopwright: " + failure.getMessage());
      return failure.status();
    } catch (RuntimeException | Error e) {
      return StandardStreams.isEndOfOutput(e) ? ExitStatus.OK : InternalFault.report(e);
    }
  }
}
