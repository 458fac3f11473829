package dev.loopwright.cli;

import dev.loopwright.api.Result;
import dev.loopwright.cache.CachedRun;
import dev.loopwright.cache.Inputs;
import dev.loopwright.cache.ProgramCache;
import dev.loopwright.compile.Programs;
import dev.loopwright.compile.TooLargeException;
import dev.loopwright.launch.ExitStatus;
import dev.loopwright.launch.Program;
import dev.loopwright.launch.Runner;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    customSynopsis = "loopwright run [OPTIONS] FILE [-- ARGS]",
    description = "Transpile, compile and run a program.")
final class RunCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
  private String file = "";

  private final RunLine line;
  private final Optional<ProgramCache> cache = ProgramCache.ofUser();

  /** The words of the line are the key of its program in the cache. */
  RunCommand(RunLine line) {
    this.line = line;
  }

  /**
   * Runs a cached program, or one given without options, and returns its status; else null. Setting
   * up the parser of options takes longer than all the rest of a cached run.
   */
  @Nullable Integer shortcut() {
    CachedRun cached = cache.isPresent() ? cache.get().find(line.words()).orElse(null) : null;
    if (cached != null) {
      System.err.print(cached.warnings());
      return Runner.run(cached.program(), line.programArguments());
    }
    String loneFile = line.loneFile();
    if (loneFile == null) {
      return null;
    }
    file = loneFile;
    return call();
  }

  @Override
  public Integer call() {
    Program program = compile();
    return program == null
        ? ExitStatus.PROGRAM_FAULT
        : Runner.run(program, line.programArguments());
  }

  private @Nullable Program compile() {
    CommandFailure.requireCompiler();
    Instant start = Instant.now();
    Result result = sources.transpileToRun(file);
    if (result.translation().isEmpty() || sources.stopsAt(result.diagnostics())) {
      return null;
    }
    Program program;
    try {
      program = Programs.compile(result.source(), result.translation().get());
    } catch (TooLargeException e) {
      System.err.print(Reports.tooLarge(result, e));
      return null;
    }
    Optional<Path> path = result.source().path();
    if (cache.isPresent() && sources.allowCache() && path.isPresent()) {
      List<Path> read = new ArrayList<>(result.includedFiles());
      read.add(path.get());
      CachedRun run = new CachedRun(Reports.asText(result.diagnostics()), program);
      cache.get().store(line.words(), new Inputs(read, result.absentFiles(), start), run);
    }
    return program;
  }
}
