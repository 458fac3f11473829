package dev.loopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Result;
import dev.loopwright.api.Translation;
import dev.loopwright.launch.ExitStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "emit",
    customSynopsis = {
      "loopwright emit [OPTIONS] FILE",
      "       loopwright emit [OPTIONS] PATH... -d DIR"
    },
    description = "Print a program's Java, or write Java files into a folder.")
final class EmitCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Files, folders, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = {"-d", "--directory"},
      paramLabel = "DIR",
      description = "Write the Java files under this folder.")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    return folder == null ? print() : writeUnder(folder);
  }

  private int print() {
    if (paths.size() > 1 || Files.isDirectory(SourceOptions.path(paths.get(0)))) {
      throw CommandFailure.usage("to emit several programs, name a folder for them with -d");
    }
    Optional<Translation> java = sources.transpile(paths.get(0)).translation();
    java.ifPresent(translation -> System.out.print(translation.text()));
    return java.isPresent() ? ExitStatus.OK : ExitStatus.PROGRAM_FAULT;
  }

  private int writeUnder(Path root) {
    Batch batch = PathArguments.transpile(paths, sources);
    List<Diagnostic> diagnostics = new ArrayList<>(batch.diagnostics());
    diagnostics.addAll(batch.clashes());
    System.err.print(Reports.asText(diagnostics));
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return ExitStatus.PROGRAM_FAULT;
    }
    for (Result result : batch.programs()) {
      Translation java = result.translation().orElseThrow();
      OutputFiles.write(root.resolve(java.relativePath()), java.text().getBytes(UTF_8));
    }
    return ExitStatus.OK;
  }
}
