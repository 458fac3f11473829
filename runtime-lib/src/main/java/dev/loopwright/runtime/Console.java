package dev.loopwright.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The program's surroundings: standard input, the working folder and the exit status. */
public final class Console {
  private Console() {}

  /** Reads one byte of standard input, or returns -1 at its end. */
  public static int readByte() {
    try {
      return System.in.read();
    } catch (IOException failure) {
      throw new ProgramError("cannot read the input: " + failure.getMessage());
    }
  }

  /** Reads a line of UTF-8 without its line end, or returns null at the end of the input. */
  public static @Nullable String readLine() {
    int next = readByte();
    if (next < 0) {
      return null;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (; next >= 0 && next != '\n'; next = readByte()) {
      bytes.write(next);
    }
    String line = bytes.toString(StandardCharsets.UTF_8);
    return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
  }

  /** Makes {@code System.out} write text as UTF-8, whatever the locale. */
  public static void useUtf8() {
    // A subclass was put there on purpose, by a launcher or a test, with an encoding of its own.
    if (System.out.getClass() == PrintStream.class) {
      System.setOut(new PrintStream(System.out, false, StandardCharsets.UTF_8) {});
    }
  }

  /** The file of this name, from the working folder. */
  public static Path path(String name) {
    try {
      return Path.of(System.getProperty("user.dir")).resolve(name);
    } catch (java.nio.file.InvalidPathException notAName) {
      throw new ProgramError("`" + name + "` cannot be the name of a file");
    }
  }

  /** Shows what has been printed, and waits for some seconds; not at all if they are negative. */
  public static void sleep(double seconds) {
    System.out.flush();
    try {
      Thread.sleep(Math.max(Math.round(seconds * 1000), 0));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ProgramError("the program was interrupted");
    }
  }

  /** Ends the program by throwing {@link Exit}, which leaves a host application running. */
  public static void exit(int status) {
    throw new Exit(status);
  }

  /** Ends the program with status 1 and a message on standard error. */
  public static void exit(String message) {
    System.out.flush();
    System.err.println(message);
    exit(1);
  }

  /** Unwinds a program that asked to end. It is an error so that no handler of its catches it. */
  public static final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    private final int status;

    private Exit(int status) {
      super("the program ended with status " + status, null, false, false);
      this.status = status;
    }

    /** The exit status that the program asked for. */
    public int status() {
      return status;
    }
  }
}
