package dev.loopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.launch.ExitStatus;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line and hands it to its command. */
@Command(
    name = "loopwright",
    description = "Turns Lodge, 11l, Nougaro, Mastermind and LOLCODE into readable Java.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      " 0:success; a program's own status passes through",
      " 1:a fault in the program",
      " 2:a wrong call",
      "70:a fault in Loopwright"
    })
final class LoopwrightCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private LoopwrightCommand() {}

  static int execute(List<String> arguments, RunCommand run) {
    CommandLine commands =
        new CommandLine(new LoopwrightCommand())
            .addSubcommand(run)
            .addSubcommand(new EmitCommand())
            .addSubcommand(new CheckCommand())
            .addSubcommand(new BuildCommand())
            .addSubcommand(new ExplainCommand())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8));
    String version = Main.class.getPackage().getImplementationVersion();
    commands.getCommandSpec().version("loopwright " + Objects.toString(version, "(unpackaged)"));
    if (arguments.isEmpty()) {
      commands.usage(commands.getErr());
      return ExitStatus.USAGE;
    }
    try {
      return new CommandLine.RunLast()
          .execute(commands.parseArgs(arguments.toArray(new String[0])));
    } catch (ParameterException e) {
      return reportWrongCall(e);
    } catch (CommandLine.ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static int reportWrongCall(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("loopwright: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.print("Usage: " + command.getHelp().synopsis("Usage: ".length()));
    err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return ExitStatus.USAGE;
  }
}
