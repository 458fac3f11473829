package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.common.Disk;
import java.io.File;
import java.io.IOException;
import java.util.Map;

/** 11l's module {@code os}. */
public final class Os {
  /** The environment, as the commands that the program starts will get it. */
  public static final Dict<String, String> ENVIRON = environment();

  private Os() {}

  private static Dict<String, String> environment() {
    Dict<String, String> variables =
        isWindows() ? new Dict<>(String.CASE_INSENSITIVE_ORDER) : new Dict<>();
    variables.putAll(System.getenv());
    return variables;
  }

  /** Returns the value of an environment variable, or {@code otherwise} if there is none. */
  public static String getenv(String name, String otherwise) {
    return ENVIRON.getOrDefault(name, otherwise);
  }

  /** Sets an environment variable. */
  public static void setenv(String name, String value) {
    ENVIRON.put(name, value);
  }

  /** Runs a command in the system's shell, and returns its exit status. */
  @SuppressWarnings("SystemConsoleNull") // Inheriting is right wherever no host is in between.
  public static int system(String command) {
    ProcessBuilder shell =
        (isWindows()
                ? new ProcessBuilder("cmd", "/c", command)
                : new ProcessBuilder("/bin/sh", "-c", command))
            .inheritIO();
    if (System.console() == null) {
      // A host may have replaced System.out, which a child cannot inherit.
      shell.redirectOutput(ProcessBuilder.Redirect.PIPE);
    }
    System.out.flush();
    try {
      shell.directory(Disk.path("").toFile());
      passEnvironment(shell.environment());
      Process process = shell.start();
      process.getInputStream().transferTo(System.out);
      return process.waitFor();
    } catch (IOException | IllegalArgumentException e) {
      throw new RuntimeError("cannot run \"" + command + "\": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RuntimeError("\"" + command + "\" was interrupted");
    }
  }

  /** What the program left alone keeps its bytes, whatever their encoding. */
  private static void passEnvironment(Map<String, String> inherited) {
    inherited.keySet().removeIf(name -> !ENVIRON.containsKey(name));
    ENVIRON.forEach(
        (name, value) -> {
          if (!value.equals(System.getenv(name))) {
            inherited.put(name, value);
          }
        });
  }

  private static boolean isWindows() {
    return File.separatorChar == '\\';
  }
}
