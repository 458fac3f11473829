package dev.loopwright.it.differential;

import dev.loopwright.it.Project;
import dev.loopwright.launch.Program;
import dev.loopwright.launch.Runner;
import dev.loopwright.launch.StandardStreams;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs compiled programs in one other JVM, which is replaced when a program does not end. */
public final class Sandbox implements AutoCloseable {
  private static final int MOST_OUTPUT = 1 << 18;
  private static final Pattern EXHAUSTED = Pattern.compile("nest too deeply|out of memory");

  private static final String OUTSIDE =
      "java\\.nio\\.file|java\\.io\\.File|ProcessBuilder|Disk\\.|TextFiles";

  private final Pattern reachesOutside;
  private final Path folder;
  private final Duration patience;
  private Process worker;

  /** What a program did. */
  record Behaviour(int status, String out, String err) {}

  /** The programs run in the folder, each for as long as the patience lasts. */
  public Sandbox(Path folder, Duration patience) throws IOException {
    this.folder = folder;
    this.patience = patience;
    StringBuilder names = new StringBuilder(OUTSIDE);
    try (Stream<Path> runtime = Files.walk(Project.ROOT.resolve("runtime-lib/src/main/java"))) {
      for (Path file : runtime.filter(Files::isRegularFile).toList()) {
        if (Pattern.compile(OUTSIDE).matcher(Files.readString(file)).find()) {
          names.append("|\\b").append(file.getFileName().toString().replace(".java", "\\b"));
        }
      }
    }
    reachesOutside = Pattern.compile(names.toString());
  }

  /**
   * Nobody has read a mutant, so none is run that names a class with access to files or processes.
   */
  boolean mayRun(String java) {
    return !reachesOutside.matcher(java).find();
  }

  /** Empty if the program ran out of time, stack, memory or room for its output. */
  Optional<Behaviour> run(Program program) throws IOException {
    if (worker == null) {
      worker = start();
    }
    Process running = worker;
    DataOutputStream request = new DataOutputStream(running.getOutputStream());
    program.write(request);
    request.flush();
    var alarm =
        CompletableFuture.runAsync(
            running::destroyForcibly,
            CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS));
    try {
      DataInputStream reply = new DataInputStream(running.getInputStream());
      Behaviour seen = new Behaviour(reply.readInt(), readText(reply), readText(reply));
      boolean cut = seen.out().length() >= MOST_OUTPUT || EXHAUSTED.matcher(seen.err()).find();
      return cut ? Optional.empty() : Optional.of(seen);
    } catch (IOException ended) {
      close();
      return Optional.empty();
    } finally {
      if (!alarm.cancel(false)) {
        close();
      }
    }
  }

  private Process start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Sandbox.class.getName())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    // The time that a JVM takes to start is not the first program's.
    if (process.getInputStream().read() < 0) {
      throw new IOException("the sandbox did not start");
    }
    return process;
  }

  private static String readText(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.destroyForcibly();
      worker = null;
    }
  }

  /** The other JVM, which ends when its input does. */
  public static void main(String[] arguments) throws IOException {
    DataInputStream requests = new DataInputStream(System.in);
    DataOutputStream replies = new DataOutputStream(System.out);
    replies.write(0);
    while (true) {
      replies.flush();
      Program program = Program.read(requests);
      Capped out = new Capped();
      Capped err = new Capped();
      StandardStreams streams = new StandardStreams(InputStream.nullInputStream(), out, err);
      int status;
      try (streams) {
        status = Runner.run(program, List.of());
      }
      replies.writeInt(status);
      for (Capped stream : List.of(out, err)) {
        replies.writeInt(stream.bytes.size());
        stream.bytes.writeTo(replies);
      }
    }
  }

  private static final class Capped extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Override
    public void write(int b) throws IOException {
      if (bytes.size() >= MOST_OUTPUT) {
        throw new IOException("enough");
      }
      bytes.write(b);
    }
  }
}
