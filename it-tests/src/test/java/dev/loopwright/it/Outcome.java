package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.cli.Main;
import dev.loopwright.launch.Program;
import dev.loopwright.launch.Runner;
import dev.loopwright.launch.StandardStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** What a command printed, and how it ended. */
public record Outcome(int status, byte[] outBytes, String err) {
  private static final String JAVA_TALK =
      "(?m)^\\s+at [\\w$.]+\\(|Exception in thread|java\\.lang\\.|\\.java:\\d";

  /** Runs {@code loopwright} in this JVM, without input. */
  public static Outcome of(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  /** Runs {@code loopwright} in this JVM. */
  public static Outcome withInput(byte[] input, Object... arguments) {
    return capture(input, () -> Main.execute(words(arguments)));
  }

  /** Runs {@code loopwright} as if it had been started in a folder. */
  public static Outcome inFolder(Path folder, byte[] input, Object... arguments) {
    String former = System.setProperty("user.dir", folder.toString());
    try {
      return withInput(input, arguments);
    } finally {
      System.setProperty("user.dir", former);
    }
  }

  /** Runs a compiled program in this JVM, without input. */
  public static Outcome ofProgram(Program program) {
    return capture(new byte[0], () -> Runner.run(program, List.of()));
  }

  private static Outcome capture(byte[] input, IntSupplier command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams streams = new StandardStreams(new ByteArrayInputStream(input), out, err);
    int status;
    try (streams) {
      status = command.getAsInt();
    }
    return new Outcome(status, out.toByteArray(), err.toString(UTF_8));
  }

  /** Runs a process, without input. */
  public static Outcome ofProcess(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("loopwright", ".out");
    Path err = Files.createTempFile("loopwright", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Outcome(
          process.exitValue(), Files.readAllBytes(out), new String(Files.readAllBytes(err), UTF_8));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The words of a command line, from strings and paths. */
  public static List<String> words(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString).toList();
  }

  /** The standard output as text. */
  public String out() {
    return new String(outBytes, UTF_8);
  }

  /** Asserts that the command succeeded, and gives its output. */
  public String success() {
    assertThat(status).as("the exit status, after: %s", err).isZero();
    return out();
  }

  /** Asserts that the command ended in this status with no word of Java, and gives its message. */
  public String failure(int expectedStatus) {
    assertThat(status).as("the exit status, after: %s", err).isEqualTo(expectedStatus);
    assertThat(err).doesNotContainPattern(JAVA_TALK);
    return err;
  }
}
