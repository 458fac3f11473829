package dev.loopwright.cli;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that all commands share, and the sources that their arguments name. */
final class SourceOptions {
  static final String STANDARD_INPUT = "-";

  /** The options below that take the next word as their value. */
  static final List<String> WITH_VALUES =
      List.of("--dialect", "--package", "-I", "--include-path", "--encoding");

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      completionCandidates = DialectNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: by extension.")
  private @Nullable String dialect;

  @Option(names = "--package", paramLabel = "NAME", description = "The package of the Java.")
  private String packageName = "";

  @Option(
      names = {"-I", "--include-path"},
      paramLabel = "DIR",
      description = "Another folder to search for included files. Repeatable.")
  private List<String> includePath = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the sources. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--int64",
      description = "Make the default integer 64 bits wide, where the dialect allows.")
  private boolean int64;

  @Option(names = "--no-cache", description = "Neither read nor write the cache of programs.")
  private boolean noCache;

  @Option(names = "--fail-on-warning", description = "Stop at a warning as at an error.")
  private boolean failOnWarning;

  /** The values of {@code --dialect}, for the help. */
  static final class DialectNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Transpiler.dialects().iterator();
    }
  }

  boolean allowCache() {
    return !noCache;
  }

  Options options() {
    CommandFailure.requireLanguageModel();
    Options options = Options.defaults().withInt64(int64).withIncludePath(includeFolders());

    if (encoding != null) {
      options = options.withEncoding(charset(encoding));
    }
    try {
      options = dialect == null ? options : options.withDialect(dialect);
      return options.withPackageName(packageName);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage(String.valueOf(e.getMessage()));
    }
  }

  /** Transpiles the one program that an argument names, and prints its diagnostics. */
  Result transpile(String argument) {
    return transpile(argument, options());
  }

  /** The same, for a program that will only be run. */
  Result transpileToRun(String argument) {
    return transpile(argument, options().withOnlyRun(true));
  }

  Result transpile(String argument, Options options) {
    Result result = new Transpiler(options).transpile(source(argument));
    System.err.print(Reports.asText(result.diagnostics()));
    return result;
  }

  Source source(String argument) {
    if (argument.equals(STANDARD_INPUT)) {
      if (dialect == null) {
        throw CommandFailure.usage("a program on standard input needs --dialect");
      }
      return Source.ofStream("stdin", System.in);
    }
    Path file = path(argument);
    if (!Files.exists(file)) {
      throw CommandFailure.usage(argument + ": no such file");
    } else if (Files.isDirectory(file)) {
      throw CommandFailure.usage(argument + " is a folder, where one program is needed");
    } else if (dialect == null && !Transpiler.isSource(file)) {
      throw CommandFailure.usage(
          "the dialect of "
              + argument
              + " is unknown; give --dialect, or end its name in ."
              + String.join(", .", Transpiler.extensions()));
    }
    return Source.ofFile(argument, file);
  }

  static Path path(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw CommandFailure.usage(argument + ": this system cannot spell that name in its locale");
    }
  }

  private List<Path> includeFolders() {
    List<Path> folders = new ArrayList<>();
    for (String list : includePath) {
      for (String folder : list.split(File.pathSeparator, -1)) {
        folders.add(path(folder));
      }
    }
    return folders;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage(
          "there is no encoding `" + name + "`; usual ones are UTF-8, UTF-16 and windows-1252");
    }
  }

  /** Whether the command is to stop with these messages. */
  boolean stopsAt(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(each -> failOnWarning || each.isError());
  }
}
