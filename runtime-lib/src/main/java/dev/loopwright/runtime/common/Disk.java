package dev.loopwright.runtime.common;

import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.ProgramError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;

/** Reads and writes whole files of UTF-8 text, named from the working folder. */
public final class Disk {
  private Disk() {}

  /** Whether there is a file or a folder with this name. */
  public static boolean exists(String name) {
    return !name.isEmpty() && Files.exists(Console.path(name));
  }

  /** Returns all the text of a file. */
  public static String read(String name) {
    try {
      return Files.readString(Console.path(name));
    } catch (NoSuchFileException e) {
      throw new ProgramError("there is no file \"" + name + "\"");
    } catch (IOException e) {
      throw new ProgramError("the file \"" + name + "\" cannot be read as UTF-8 text");
    }
  }

  /** Writes to a file, which is made if there is none. The mode appends or truncates. */
  public static void write(String name, String text, StandardOpenOption mode) {
    try {
      Files.writeString(Console.path(name), text, StandardOpenOption.CREATE, mode);
    } catch (IOException e) {
      throw new ProgramError("the file \"" + name + "\" cannot be written");
    }
  }
}
