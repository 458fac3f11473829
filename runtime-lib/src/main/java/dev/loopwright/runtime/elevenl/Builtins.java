package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.common.Input;
import java.util.List;

/** 11l's built-in functions that deal with the world outside the program. */
public final class Builtins {
  private Builtins() {}

  /** Reads a line from standard input; nothing at its end. */
  public static String input() {
    return Input.standard().readLine();
  }

  /** Prints a prompt, then reads a line from standard input. */
  public static String input(String prompt) {
    System.out.print(prompt);
    return input();
  }

  /** Raises an AssertionError unless the condition holds. */
  public static void check(boolean condition) {
    check(condition, "");
  }

  /** Raises an AssertionError with a message unless the condition holds. */
  public static void check(boolean condition, String message) {
    if (!condition) {
      throw new AssertionFailure(message);
    }
  }

  /** Returns seconds since some fixed moment, for measuring how long something takes. */
  public static double perfCounter() {
    return System.nanoTime() / 1e9;
  }

  /** Returns {@code :argv}: the program's name, then its arguments. */
  @Effect(Effect.Kind.NONE)
  public static List<String> argv(String program, String[] arguments) {
    return Lists.concat(Lists.of(program), List.of(arguments));
  }
}
