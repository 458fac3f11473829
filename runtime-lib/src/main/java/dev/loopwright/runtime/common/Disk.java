package dev.loopwright.runtime.common;

import dev.loopwright.runtime.ProgramError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Reads and writes whole files of UTF-8 text, named from the working folder. */
public final class Disk {
  private Disk() {}

  /**
   * Returns the path of the file with this name.
   *
   * @throws IOException if no file can have the name, which is one more way of failing to open it
   */
  public static Path path(String name) throws IOException {
    try {
      return Path.of(System.getProperty("user.dir")).resolve(name);
    } catch (InvalidPathException notAName) {
      throw new IOException(notAName);
    }
  }

  /** Whether there is a file or a folder with this name. */
  public static boolean exists(String name) {
    try {
      return !name.isEmpty() && Files.exists(path(name));
    } catch (IOException notAName) {
      return false;
    }
  }

  /** Returns all the text of a file. */
  public static String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (NoSuchFileException e) {
      throw new ProgramError("there is no file \"" + name + "\"");
    } catch (IOException e) {
      throw new ProgramError("the file \"" + name + "\" cannot be read as UTF-8 text");
    }
  }

  /** Writes to a file, which is made if there is none. The mode appends or truncates. */
  public static void write(String name, String text, StandardOpenOption mode) {
    try {
      Files.writeString(path(name), text, StandardOpenOption.CREATE, mode);
    } catch (IOException e) {
      throw new ProgramError("the file \"" + name + "\" cannot be written");
    }
  }
}
