package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Disk;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code read} and {@code write}, on UTF-8 files. Lines count from 1, and the names {@code <stdin>}
 * and {@code <stdout>} stand for the terminal. Each way of writing returns the text.
 */
public final class TextFiles {
  private static final String INPUT = "<stdin>";
  private static final String OUTPUT = "<stdout>";

  private TextFiles() {}

  /** Tells whether there is a file or a folder with this name. */
  public static boolean exists(String name) {
    return Disk.exists(name);
  }

  /** Returns all of a file. */
  public static String read(String name) {
    if (name.equals(INPUT)) {
      return Terminal.input();
    }
    return Disk.read(name).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns one line of a file, with its line end. */
  public static String read(String name, long line) {
    if (name.equals(INPUT)) {
      return Terminal.input();
    }
    List<String> lines = lines(name);
    if (line < 1 || line > lines.size()) {
      throw new ProgramError("the file \"" + name + "\" has no line " + line);
    }
    return lines.get((int) line - 1);
  }

  /** Adds the text at the end of a file. */
  public static String append(String text, String name) {
    return save(text, name, StandardOpenOption.APPEND);
  }

  /** Adds the text at the end of a line. Line 0 is a new first line. */
  public static String append(String text, String name, long line) {
    return name.equals(OUTPUT) ? append(text, name) : edit(text, name, line, true);
  }

  /** Makes the text all that a file holds. */
  public static String overwrite(String text, String name) {
    if (name.equals(OUTPUT)) {
      Terminal.clear();
    }
    return save(text, name, StandardOpenOption.TRUNCATE_EXISTING);
  }

  /** Replaces a line with the text. Line 0 is a new first line. */
  public static String overwrite(String text, String name, long line) {
    return name.equals(OUTPUT) ? overwrite(text, name) : edit(text, name, line, false);
  }

  private static String edit(String text, String name, long line, boolean keep) {
    boolean isNew = !exists(name);
    List<String> lines = isNew ? new ArrayList<>() : lines(name);
    if (line > lines.size()) {
      append(Strings.repeat("\n", line - lines.size() - (isNew ? 1 : 0)) + text, name);
      return text;
    } else if (line == 0) {
      lines.add(0, text + "\n");
    } else {
      String kept = keep ? lines.get((int) line - 1).replace("\n", "") : "";
      lines.set((int) line - 1, kept + text + "\n");
    }
    overwrite(String.join("", lines), name);
    return text;
  }

  private static List<String> lines(String name) {
    String text = read(name);
    return new ArrayList<>(text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)")));
  }

  private static String save(String text, String name, StandardOpenOption mode) {
    if (name.equals(OUTPUT)) {
      return Terminal.printAndReturn(text);
    }
    Disk.write(name, text, mode);
    return text;
  }
}
