package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Consoles;
import dev.loopwright.runtime.common.Input;

/** The built-in functions that talk to the user. */
public final class Terminal {
  private static final String RED = "\033[31m";
  private static final String GREEN = "\033[32m";
  private static final String PLAIN = "\033[39m";
  private static final String CLEAR = "\033[H\033[2J";

  private Terminal() {}

  /** Prints a line, and returns its text. */
  public static String printAndReturn(String text) {
    System.out.println(text);
    return text;
  }

  /** Prints a line, in red on a terminal, and returns its text. */
  public static String printInRed(String text) {
    return printInRed(text, "\n");
  }

  /** Prints the text and an ending, in red on a terminal, and returns the text. */
  public static String printInRed(String text, String end) {
    return printIn(RED, text, end);
  }

  /** Prints a line, in green on a terminal, and returns its text. */
  public static String printInGreen(String text) {
    return printInGreen(text, "\n");
  }

  /** Prints the text and an ending, in green on a terminal, and returns the text. */
  public static String printInGreen(String text, String end) {
    return printIn(GREEN, text, end);
  }

  private static String printIn(String colour, String text, String end) {
    boolean coloured = Consoles.isTerminal() && System.getenv("NO_COLOR") == null;
    System.out.print(coloured ? colour + text + PLAIN + end : text + end);
    return text;
  }

  /** Clears the screen, if there is one. */
  public static void clear() {
    if (Consoles.isTerminal()) {
      System.out.print(CLEAR);
    }
  }

  /** Reads a line. The end of the input is an error. */
  public static String input() {
    if (Input.standard().atEnd()) {
      throw new ProgramError("there is no more input to read");
    }
    return Input.standard().readLine();
  }

  /** Shows a prompt, and reads a line. */
  public static String input(String prompt) {
    System.out.print(prompt);
    return input();
  }

  /** Reads lines until one holds an int. */
  public static Whole inputInt() {
    return inputInt("");
  }

  /** Prompts until the answer is an int. */
  public static Whole inputInt(String prompt) {
    while (true) {
      String line = input(prompt);
      Whole number = NumberText.parseInt(line);
      if (number != null) {
        return number;
      }
      System.out.println("'" + line + "' must be an integer. Try again: ");
    }
  }

  /** Reads lines until one holds an int or a float. */
  public static Number inputNumber() {
    return inputNumber("");
  }

  /** Prompts until the answer is an int or a float. */
  public static Number inputNumber(String prompt) {
    while (true) {
      String line = input(prompt);
      Number whole = NumberText.parseInt(line);
      Number number = whole != null ? whole : NumberText.parseFloat(line);
      if (number != null) {
        return number;
      }
      System.out.println("'" + line + "' must be a number. Try again: ");
    }
  }
}
