package dev.loopwright.launch;

import dev.loopwright.runtime.Console;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/** Runs a program's {@code main} on a deep stack, with the standard streams as they are. */
public final class Runner {
  /** Room for a million simple calls, yet endless recursion soon fills it. */
  private static final long STACK_BYTES = 128L << 20;

  private Runner() {}

  /** Runs the program, reports any error on {@code System.err}, and returns the exit status. */
  public static int run(Program program, List<String> arguments) {
    return run(program.newLoader(), program.origins(), arguments.toArray(new String[0]));
  }

  static int run(ClassLoader loader, Origins origins, String[] arguments) {
    Execution execution = new Execution(loader, origins, arguments);
    Thread thread = new Thread(null, execution, "program", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    }
    System.out.flush();
    return execution.status;
  }

  private static final class Execution implements Runnable {
    private final ClassLoader loader;
    private final Origins origins;
    private final String[] arguments;

    /** Kept for the report of a program that fills the memory and holds on to it. */
    @SuppressWarnings("UnusedVariable")
    private byte[] reserve = new byte[1 << 20];

    private volatile int status = ExitStatus.INTERNAL_FAULT;

    Execution(ClassLoader loader, Origins origins, String[] arguments) {
      this.loader = loader;
      this.origins = origins;
      this.arguments = arguments;
    }

    @Override
    public void run() {
      byte[] nothing = {};
      try {
        Class<?> main = loader.loadClass(origins.mainClass());
        main.getMethod("main", String[].class).invoke(null, (Object) arguments);
        status = ExitStatus.OK;
      } catch (ReflectiveOperationException | Error e) {
        reserve = nothing;
        status = end(unwrap(e));
      }
    }

    private static Throwable unwrap(Throwable error) {
      Throwable cause = error.getCause();
      boolean wrapper =
          error instanceof InvocationTargetException
              || error instanceof ExceptionInInitializerError;
      return wrapper && cause != null ? unwrap(cause) : error;
    }

    private int end(Throwable error) {
      if (error instanceof Console.Exit exit) {
        return exit.status();
      } else if (StandardStreams.isEndOfOutput(error)) {
        return ExitStatus.OK;
      } else if (error instanceof LinkageError || error instanceof ReflectiveOperationException) {
        return InternalFault.report(error);
      }
      System.err.print(ErrorReport.of(error, origins));
      return ExitStatus.PROGRAM_FAULT;
    }
  }
}
