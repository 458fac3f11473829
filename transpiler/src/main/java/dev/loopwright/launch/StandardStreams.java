package dev.loopwright.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * Replaces {@code System.in}, {@code out} and {@code err} until it is closed. Output is buffered,
 * and appears before a read that may wait, before an error message, and within a moment anyway.
 */
public final class StandardStreams implements AutoCloseable {
  private static final long FLUSH_MILLIS = 25;

  private final InputStream formerIn = System.in;
  private final PrintStream formerOut = System.out;
  private final PrintStream formerErr = System.err;
  private final OutputStream sink;
  private final BufferedOutput out;
  private final Flusher flusher = new Flusher();

  /** Puts these streams in place of the standard ones. */
  public StandardStreams(InputStream in, OutputStream out, OutputStream err) {
    this.sink = out;
    this.out = new BufferedOutput(out);
    System.setOut(this.out);
    System.setIn(new BufferedInputStream(new InputAfterOutput(in), 1 << 16));
    System.setErr(new PrintStream(new ErrorsAfterOutput(err), true, UTF_8));
    flusher.setDaemon(true);
    flusher.start();
  }

  /** Puts the process's own streams in place, buffered. */
  public static StandardStreams ofProcess() {
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err));
  }

  /** Writes what is left of the output, and ends the process. */
  public void exit(int status) {
    out.flush();
    IOException failure = out.failure();
    if (failure != null && !isPipe()) {
      System.err.println("error: cannot write the output: " + failure.getMessage());
      System.exit(ExitStatus.PROGRAM_FAULT);
    }
    System.exit(status);
  }

  /** Whether an error only says that the output can no longer be written. */
  public static boolean isEndOfOutput(Throwable error) {
    return error instanceof BufferedOutput.Unwritable;
  }

  /** The system's message for a closed pipe depends on the locale; that it cannot seek does not. */
  private boolean isPipe() {
    try {
      return sink instanceof FileOutputStream file && file.getChannel().position() < 0;
    } catch (IOException e) {
      return true;
    }
  }

  @Override
  public void close() {
    flusher.interrupt();
    out.flush();
    System.setIn(formerIn);
    System.setOut(formerOut);
    System.setErr(formerErr);
  }

  private final class Flusher extends Thread {
    @Override
    public void run() {
      try {
        while (true) {
          sleep(FLUSH_MILLIS);
          out.flush();
        }
      } catch (InterruptedException closed) {
        interrupt();
      }
    }
  }

  private final class InputAfterOutput extends FilterInputStream {
    InputAfterOutput(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      out.flush();
      return in.read(bytes, offset, length);
    }
  }

  private final class ErrorsAfterOutput extends OutputStream {
    private final OutputStream err;

    ErrorsAfterOutput(OutputStream err) {
      this.err = err;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.flush();
      err.write(bytes, offset, length);
    }
  }
}
