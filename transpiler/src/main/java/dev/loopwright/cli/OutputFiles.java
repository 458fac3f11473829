package dev.loopwright.cli;

import dev.loopwright.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Writes what a command makes. */
final class OutputFiles {
  private OutputFiles() {}

  /** Replaces the file whole, or ends the command with the reason. */
  static void write(Path file, byte[] content) {
    try {
      AtomicFiles.write(file, content);
    } catch (IOException e) {
      throw CommandFailure.cannot("write", file, e);
    }
  }
}
