package dev.loopwright.serve;

import dev.loopwright.api.Result;
import dev.loopwright.compile.TooLargeException;
import dev.loopwright.explain.Explanation;
import dev.loopwright.launch.ExitStatus;
import dev.loopwright.launch.InternalFault;
import dev.loopwright.launch.Program;
import dev.loopwright.launch.Runner;
import dev.loopwright.launch.StandardStreams;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The process in which the playground runs or traces one program. */
public final class Worker {
  /** A trace is also translated and compiled in its process. */
  static final int SECONDS_TO_TRACE = 30;

  static final String RUN = "run";
  static final String TRACE = "trace";

  private Worker() {}

  /** Takes the mode, and the file that {@link Run} wrote the job to. */
  public static void main(String[] arguments) throws IOException {
    endWithTheServer();
    StandardStreams streams = StandardStreams.ofProcess();
    DataInputStream job =
        new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(Path.of(arguments[1]))));
    streams.exit(
        arguments[0].equals(RUN)
            ? Runner.run(Program.read(job), List.of())
            : trace(Draft.read(job), job.readInt()));
  }

  private static int trace(Draft draft, int maxSteps) {
    Result result = draft.translate(false);
    if (result.translation().isEmpty()) {
      result.diagnostics().forEach(each -> System.err.print(each.render()));
      return ExitStatus.PROGRAM_FAULT;
    }
    try {
      Explanation explanation =
          new Explanation(result.source(), result.translation().get(), draft.options());
      explanation.trace(List.of(), maxSteps);
      System.out.print(explanation.traceMarkup());
      return ExitStatus.OK;
    } catch (TooLargeException | OutOfMemoryError e) {
      System.err.println("This is too large to trace.");
      return ExitStatus.PROGRAM_FAULT;
    } catch (RuntimeException e) {
      return InternalFault.report(e);
    }
  }

  /** The server enforces the time limit, but may itself be killed. */
  private static void endWithTheServer() {
    Optional<ProcessHandle> server = ProcessHandle.current().parent();
    Thread watch =
        new Thread(
            () -> {
              try {
                for (int second = 0;
                    second < 2 * SECONDS_TO_TRACE
                        && server.map(ProcessHandle::isAlive).orElse(true);
                    second++) {
                  Thread.sleep(1000);
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              } finally {
                Runtime.getRuntime().halt(ExitStatus.PROGRAM_FAULT);
              }
            });
    watch.setDaemon(true);
    watch.start();
  }
}
