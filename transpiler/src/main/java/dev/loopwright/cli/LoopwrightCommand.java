package dev.loopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.api.Transpiler;
import dev.loopwright.launch.ExitStatus;
import java.io.PrintWriter;
import java.util.ArrayList;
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
    description = "Turns programs in small languages into readable Java.",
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
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  @Option(names = "--dialects", help = true, description = "List the dialects.")
  boolean listDialects;

  private LoopwrightCommand() {}

  static int execute(List<String> arguments, RunCommand run) {
    LoopwrightCommand root = new LoopwrightCommand();
    CommandLine commands = root.withCommands(run);
    if (arguments.isEmpty()) {
      commands.usage(commands.getErr());
      return ExitStatus.USAGE;
    }
    List<String> words = new ArrayList<>(arguments);
    if (words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
    }
    try {
      CommandLine.ParseResult parsed = commands.parseArgs(words.toArray(new String[0]));
      if (root.listDialects) {
        Transpiler.dialects().forEach(System.out::println);
        return ExitStatus.OK;
      }
      return new CommandLine.RunLast().execute(parsed);
    } catch (ParameterException e) {
      return reportWrongCall(e);
    } catch (CommandLine.ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private CommandLine withCommands(RunCommand run) {
    CommandLine commands =
        new CommandLine(this)
            .addSubcommand(run)
            .addSubcommand(new EmitCommand())
            .addSubcommand(new CheckCommand())
            .addSubcommand(new BuildCommand())
            .addSubcommand(new ExplainCommand())
            .addSubcommand(new ServeCommand())
            .addSubcommand(new LspCommand())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8));
    String release = LoopwrightCommand.class.getPackage().getImplementationVersion();
    String banner = "loopwright " + Objects.toString(release, "(unpackaged)");
    commands.getCommandSpec().version(banner);
    commands.getSubcommands().values().forEach(each -> each.getCommandSpec().version(banner));
    commands
        .getCommandSpec()
        .usageMessage()
        .footer("Dialects: " + String.join(", ", Transpiler.dialects()));
    return commands;
  }

  private static int reportWrongCall(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("loopwright: " + describe(problem));
    err.print("Usage: " + command.getHelp().synopsis("Usage: ".length()));
    err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return ExitStatus.USAGE;
  }

  private static String describe(ParameterException problem) {
    if (!(problem instanceof UnmatchedArgumentException unmatched)) {
      return String.valueOf(problem.getMessage());
    }
    String word = unmatched.getUnmatched().get(0);
    CommandLine command = problem.getCommandLine();
    if (!unmatched.isUnknownOption() && command.getParent() != null) {
      String advice =
          command.getCommand() instanceof RunCommand ? "; the program's arguments follow `--`" : "";
      return "`" + word + "` is one argument too many" + advice;
    } else if (!unmatched.isUnknownOption() && word.contains(".")) {
      return "a command comes first, as in `loopwright run " + word + "`";
    }
    List<String> similar = unmatched.getSuggestions();
    return (unmatched.isUnknownOption() ? "there is no option `" : "there is no command `")
        + word
        + (similar.isEmpty() ? "`" : "`; did you mean `" + similar.get(0) + "`?");
  }
}
