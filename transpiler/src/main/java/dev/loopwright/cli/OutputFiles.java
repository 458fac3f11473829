package dev.loopwright.cli;

import dev.loopwright.api.Transpiler;
import dev.loopwright.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes what a command makes. */
final class OutputFiles {
  private OutputFiles() {}

  /** Whether writing the file could destroy a program: that of this command, or any other. */
  static boolean isSource(Path output, String program) {
    try {
      return Transpiler.isSource(output) || Files.isSameFile(output, SourceOptions.path(program));
    } catch (IOException notBothThere) {
      return false;
    }
  }

  /** Replaces the file whole, or ends the command with the reason. */
  static void write(Path file, byte[] content) {
    try {
      AtomicFiles.write(file, content);
    } catch (IOException e) {
      throw CommandFailure.cannot("write", file, e);
    }
  }
}
