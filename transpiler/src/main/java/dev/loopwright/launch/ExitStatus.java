package dev.loopwright.launch;

/** The statuses that Loopwright itself exits with. */
public final class ExitStatus {
  /** All went well. */
  public static final int OK = 0;

  /** A fault in the user's program, at transpile time or at run time. */
  public static final int PROGRAM_FAULT = 1;

  /** A wrong call. */
  public static final int USAGE = 2;

  /** A fault of ours. */
  public static final int INTERNAL_FAULT = 70;

  private ExitStatus() {}
}
