package dev.loopwright.runtime;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The program's surroundings: the encoding of its output, pauses and the exit status. */
public final class Console {
  private Console() {}

  /** Makes {@code System.out} write text as UTF-8, whatever the locale. */
  public static void useUtf8() {
    // A subclass was put there on purpose, by a launcher or a test, with an encoding of its own.
    if (System.out.getClass() == PrintStream.class) {
      System.setOut(new PrintStream(System.out, false, StandardCharsets.UTF_8) {});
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

  /**
   * Ends the program by throwing {@link Exit}, which a host application can catch. If nothing on
   * the main thread does, the process ends with the status.
   */
  public static void exit(int status) {
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
    if (thread.getName().equals("main") && !(handler instanceof EndProcess)) {
      thread.setUncaughtExceptionHandler(new EndProcess(handler));
    }
    throw new Exit(status);
  }

  /** Ends the program with status 1 and a message on standard error. */
  public static void exit(String message) {
    System.out.flush();
    System.err.println(message);
    exit(1);
  }

  private record EndProcess(Thread.UncaughtExceptionHandler otherwise)
      implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable error) {
      if (error instanceof Exit exit) {
        System.out.flush();
        System.exit(exit.status());
      }
      otherwise.uncaughtException(thread, error);
    }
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
