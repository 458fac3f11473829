package dev.loopwright.cli;

import dev.loopwright.api.Result;
import dev.loopwright.api.Translation;
import dev.loopwright.compile.Programs;
import dev.loopwright.compile.StandaloneJar;
import dev.loopwright.compile.TooLargeException;
import dev.loopwright.launch.ExitStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    customSynopsis = "loopwright build [OPTIONS] FILE [-o APP.jar]",
    description = "Make a jar that `java -jar` runs with nothing else.")
final class BuildCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();

  @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
  private String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "APP.jar",
      description = "The jar to write. Default: the class's name, in the current folder.")
  private @Nullable Path output;

  @Override
  public Integer call() {
    CommandFailure.requireCompiler();
    if (output != null && OutputFiles.isSource(output, file)) {
      throw CommandFailure.usage("the jar would take the place of a source, " + output);
    }
    Result result = sources.transpileToRun(file);
    Translation java = result.translation().orElse(null);
    if (java == null || sources.stopsAt(result.diagnostics())) {
      return ExitStatus.PROGRAM_FAULT;
    }
    Path jar = output != null ? output : Path.of(java.className() + ".jar");
    try {
      OutputFiles.write(jar, StandaloneJar.of(Programs.compilePortably(result.source(), java)));
    } catch (TooLargeException e) {
      System.err.print(Reports.tooLarge(result, e));
      return ExitStatus.PROGRAM_FAULT;
    } catch (IOException e) {
      throw CommandFailure.cannot("write", jar, e);
    }
    return ExitStatus.OK;
  }
}
