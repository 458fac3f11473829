package dev.loopwright.cli;

import dev.loopwright.launch.ExitStatus;
import dev.loopwright.serve.Playground;
import dev.loopwright.serve.Server;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "serve",
    customSynopsis = "loopwright serve [OPTIONS] [FILE] [--port N]",
    description = "Serve a playground to a browser on this machine.")
final class ServeCommand implements Callable<Integer> {
  /** A browser keeps what was typed for each port, so the usual one stays the same. */
  private static final int USUAL_PORT = 8411;

  private static final int LAST_PORT = 65_535;

  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private StepLimit steps = new StepLimit();

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A program to show, again whenever it is saved.")
  private @Nullable String file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 picks a free one. Default: " + USUAL_PORT + ", if it is free.")
  private @Nullable Integer port;

  /** Serves until the process ends or its thread is interrupted. */
  @Override
  public Integer call() {
    CommandFailure.requireCompiler();
    CommandFailure.requireHttpServer();
    if (port != null && (port < 0 || port > LAST_PORT)) {
      throw CommandFailure.usage("--port must be from 0 to " + LAST_PORT);
    } else if (SourceOptions.STANDARD_INPUT.equals(file)) {
      throw CommandFailure.usage("serve follows a file, not standard input");
    }
    Path followed = file == null ? null : sources.source(file).path().orElseThrow();
    try (Server server = start(new Playground(sources.options(), followed, steps.get()))) {
      System.out.println(server.address());
      System.out.flush();
      System.err.println(
          "Open this address in a browser. Programs run with your rights. Ctrl+C stops.");
      new CountDownLatch(1).await();
    } catch (IOException e) {
      throw CommandFailure.usage(
          "cannot serve on port " + port + ": " + e.getMessage() + "; --port 0 picks a free one");
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.OK;
  }

  private Server start(Playground playground) throws IOException {
    if (port != null) {
      return new Server(playground, port);
    }
    try {
      return new Server(playground, USUAL_PORT);
    } catch (BindException taken) {
      return new Server(playground, 0);
    }
  }
}
