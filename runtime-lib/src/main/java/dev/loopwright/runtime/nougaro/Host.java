package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Console;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-ins that deal with the system that started the program. */
public final class Host {
  private Host() {}

  /** Returns the name of the operating system: {@code Linux}, {@code Darwin}, {@code Windows}. */
  public static String systemName() {
    String name = System.getProperty("os.name");
    return name.startsWith("Windows") ? "Windows" : name.startsWith("Mac") ? "Darwin" : name;
  }

  /** Returns the version of the operating system, as Java knows it. */
  public static String systemVersion() {
    return System.getProperty("os.version");
  }

  /** Returns {@code __args__}: the name of the program's file, and then its arguments. */
  public static List<String> arguments(String program, String[] arguments) {
    return Lists.insert(Lists.of(arguments), program, 0);
  }

  /** Ends the program successfully. */
  public static void exit() {
    Console.exit(0);
  }

  /** Ends the program. An int is its status; a str goes to standard error, with status 1. */
  public static void exit(@Nullable Object reason) {
    if (reason instanceof String message) {
      Console.exit(message);
    }
    Console.exit(Values.isInt(reason) ? Expect.whole(reason).intValue() : 0);
  }
}
