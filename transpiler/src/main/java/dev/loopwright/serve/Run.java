package dev.loopwright.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Result;
import dev.loopwright.compile.Programs;
import dev.loopwright.compile.TooLargeException;
import dev.loopwright.launch.ExitStatus;
import dev.loopwright.launch.Program;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a program in a process of its own, within limits. */
final class Run {
  static final int SECONDS = 10;

  private static final int MEGABYTES = 256;
  private static final int OUTPUT_BYTES = 100_000;
  private static final int TRACE_BYTES = 64 << 20;
  static final String LIMITS =
      "A run may take "
          + SECONDS
          + " s, "
          + MEGABYTES
          + " MB and "
          + OUTPUT_BYTES / 1000
          + " kB of output.";

  private final @Nullable Path folder;
  private final String input;

  /** Completes with why the run was stopped, or with nothing if it ended by itself. */
  private final CompletableFuture<String> ending = new CompletableFuture<>();

  /** Writes what a {@link Worker} is to do. */
  private interface Job {
    void write(DataOutputStream out) throws IOException;
  }

  /**
   * @param folder where the program runs; null for an empty one that is deleted afterwards
   */
  Run(@Nullable Path folder, String input) {
    this.folder = folder;
    this.input = input;
  }

  void stop() {
    ending.complete("Stopped.");
  }

  Map<String, Object> execute(Draft draft) throws IOException {
    Result result = draft.translate(true);
    if (result.translation().isEmpty()) {
      return refusal(
          result.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining()));
    }
    try {
      Program program = Programs.compile(result.source(), result.translation().get());
      return inWorker(Worker.RUN, program::write, SECONDS, OUTPUT_BYTES);
    } catch (TooLargeException e) {
      return refusal("This is too large to compile; divide it into smaller parts.");
    }
  }

  /** If the status is 0, the output is the markup of the trace. */
  Map<String, Object> trace(Draft draft, int maxSteps) throws IOException {
    return inWorker(
        Worker.TRACE,
        out -> {
          draft.write(out);
          out.writeInt(maxSteps);
        },
        Worker.SECONDS_TO_TRACE,
        TRACE_BYTES);
  }

  private static Map<String, Object> refusal(String errors) {
    return Map.of(
        "status", ExitStatus.PROGRAM_FAULT, "output", "", "errors", errors, "stopped", "");
  }

  private Map<String, Object> inWorker(String mode, Job job, int seconds, int mostBytes)
      throws IOException {
    Path scratch = Files.createTempDirectory("loopwright");
    try {
      Path jobFile = scratch.resolve("job");
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(jobFile)))) {
        job.write(out);
      }
      Path workplace = folder != null ? folder : Files.createDirectory(scratch.resolve("files"));
      ProcessBuilder builder =
          new ProcessBuilder(command(mode, jobFile))
              .directory(workplace.toFile())
              .redirectInput(Files.writeString(scratch.resolve("input"), input).toFile());
      // These would announce themselves among the program's errors, and could lift the limit on
      // memory.
      builder
          .environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
      return watch(builder.start(), seconds, mostBytes);
    } finally {
      try (Stream<Path> tree = Files.walk(scratch)) {
        tree.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static List<String> command(String mode, Path job) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + MEGABYTES + "m",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=" + (mode.equals(Worker.TRACE) ? 1 : 4),
        "-Xlog:disable",
        "-XX:-UsePerfData",
        "-XX:StackReservedPages=0",
        "-XX:-OmitStackTraceInFastThrow",
        "-cp",
        classPath,
        Worker.class.getName(),
        mode,
        job.toString());
  }

  private Map<String, Object> watch(Process process, int seconds, int mostBytes) {
    CompletableFuture<String> output = collect(process.getInputStream(), mostBytes);
    CompletableFuture<String> errors = collect(process.getErrorStream(), OUTPUT_BYTES);
    var unused =
        CompletableFuture.allOf(output, errors, process.onExit())
            .thenRun(() -> ending.complete(""));
    String stopped =
        ending
            .completeOnTimeout(
                "Stopped at the limit of " + seconds + " seconds.", seconds, TimeUnit.SECONDS)
            .join();
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    // Unlike the process itself, its handle leaves the streams open for what is still in them.
    process.toHandle().destroyForcibly();
    int status = process.onExit().join().exitValue();
    // A process that the program started and left behind may hold the streams open.
    return Map.of(
        "status",
        status,
        "output",
        output.completeOnTimeout("", 2, TimeUnit.SECONDS).join(),
        "errors",
        errors.completeOnTimeout("", 2, TimeUnit.SECONDS).join(),
        "stopped",
        stopped);
  }

  private CompletableFuture<String> collect(InputStream stream, int mostBytes) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (stream) {
            byte[] bytes = stream.readNBytes(mostBytes);
            if (stream.read() >= 0) {
              ending.complete("Stopped at the limit of " + mostBytes / 1000 + " kB of output.");
            }
            return new String(bytes, UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        work -> new Thread(work, "output").start());
  }
}
