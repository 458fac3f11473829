package dev.loopwright.cli;

import dev.loopwright.launch.ExitStatus;
import dev.loopwright.support.FileProblems;
import java.io.IOException;
import java.nio.file.Path;

/** Ends a command with one line on standard error. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  CommandFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  static CommandFailure usage(String message) {
    return new CommandFailure(ExitStatus.USAGE, message);
  }

  static CommandFailure cannot(String verb, Path file, IOException problem) {
    return usage("cannot " + verb + " " + file + ": " + FileProblems.reason(problem));
  }

  static void requireCompiler() {
    requireModule("jdk.compiler");
  }

  /** Even transpiling needs Java's rules for names, which a trimmed runtime may lack. */
  static void requireLanguageModel() {
    requireModule("java.compiler");
  }

  static void requireHttpServer() {
    if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
      throw usage("this Java lacks the module jdk.httpserver; install a whole JDK");
    }
  }

  private static void requireModule(String name) {
    if (ModuleLayer.boot().findModule(name).isEmpty()) {
      throw usage(
          "the Java in "
              + System.getProperty("java.home")
              + " has no compiler; install a JDK, version 17 or later, and set JAVA_HOME to it");
    }
  }

  int status() {
    return status;
  }
}
