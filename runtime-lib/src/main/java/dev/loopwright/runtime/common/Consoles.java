package dev.loopwright.runtime.common;

import java.io.Console;

/** What the standard streams are connected to. */
public final class Consoles {
  private Consoles() {}

  /** Tells whether the program talks to a terminal. */
  @SuppressWarnings("SystemConsoleNull") // The null is the answer before JDK 22.
  public static boolean isTerminal() {
    Console console = System.console();
    try {
      // From JDK 22 on there can be a console although the output goes elsewhere.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
