package dev.loopwright.cli;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Translation;
import dev.loopwright.launch.ExitStatus;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Target;
import dev.loopwright.pipeline.TreeDump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  @Option(
      names = "--standalone",
      description =
          "Write one file that `java` runs with nothing else, for a program that no Java calls.")
  private boolean standalone;

  @Option(names = "--dump-after", paramLabel = "STAGE", hidden = true)
  private @Nullable String stage;

  @Override
  public Integer call() {
    if (stage != null) {
      return dump(stage);
    }
    return folder == null ? print() : writeUnder(folder);
  }

  /** For maintainers: prints the tree after a stage or a pass, or after each. */
  private int dump(String wanted) {
    Options options = options();
    Result result = sources.transpile(paths.get(0), options);
    SourceText source = result.source();
    boolean all = wanted.equals("all");
    Map<String, String> trees =
        TreeDump.of(
            Objects.requireNonNull(Dialects.choose(options.dialect().orElse(null), source.name())),
            source.name(),
            source.path().orElseThrow(() -> CommandFailure.usage("--dump-after needs a file")),
            Target.of(options.packageName(), options.standalone(), options.onlyRun()),
            new FileEnvironment(
                options.includePath(), options.encoding().orElse(null), options.int64()),
            name -> all || name.equals(wanted));
    if (all) {
      trees.forEach((name, tree) -> System.out.print("== after " + name + "\n" + tree));
    } else if (trees.containsKey(wanted)) {
      System.out.print(trees.get(wanted));
    } else if (result.translation().isPresent()) {
      throw CommandFailure.usage(
          "there is no stage `"
              + wanted
              + "`; there are all, "
              + String.join(", ", trees.keySet()));
    }
    return result.translation().isPresent() ? ExitStatus.OK : ExitStatus.PROGRAM_FAULT;
  }

  private Options options() {
    return sources.options().withStandalone(standalone).withSetupWarnings(true);
  }

  private int print() {
    if (paths.size() > 1 || Files.isDirectory(SourceOptions.path(paths.get(0)))) {
      throw CommandFailure.usage("to emit several programs, name a folder for them with -d");
    }
    Result result = sources.transpile(paths.get(0), options());
    Optional<Translation> java =
        result.translation().filter(unused -> !sources.stopsAt(result.diagnostics()));
    java.ifPresent(translation -> System.out.print(translation.text()));
    return java.isPresent() ? ExitStatus.OK : ExitStatus.PROGRAM_FAULT;
  }

  private int writeUnder(Path root) {
    EmittedFiles emitted = new EmittedFiles(root);
    // A folder that has lost its last program still has Java to remove.
    Batch batch = PathArguments.transpile(paths, sources, options(), emitted.hasList());
    List<Diagnostic> diagnostics = new ArrayList<>(batch.diagnostics());
    diagnostics.addAll(batch.clashes());
    System.err.print(Reports.asText(diagnostics));
    if (sources.stopsAt(diagnostics)) {
      return ExitStatus.PROGRAM_FAULT;
    }
    try {
      emitted.update(batch.programs());
    } catch (IOException e) {
      throw CommandFailure.cannot("update", root, e);
    }
    return ExitStatus.OK;
  }
}
