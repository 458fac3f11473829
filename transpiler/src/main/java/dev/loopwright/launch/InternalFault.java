package dev.loopwright.launch;

/** Reports a bug in Loopwright itself. */
public final class InternalFault {
  private static final int FRAMES_SHOWN = 12;

  private InternalFault() {}

  /** Prints what a bug report needs on {@code System.err}, and returns the exit status. */
  public static int report(Throwable fault) {
    System.err.println("loopwright: internal error: " + fault);
    StackTraceElement[] frames = fault.getStackTrace();
    for (int i = 0; i < Math.min(frames.length, FRAMES_SHOWN); i++) {
      System.err.println("   in " + frames[i]);
    }
    System.err.println("This is a fault in Loopwright. Please report it, with your program.");
    return ExitStatus.INTERNAL_FAULT;
  }
}
