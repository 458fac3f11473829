package dev.loopwright.cli;

import dev.loopwright.api.Transpiler;
import dev.loopwright.launch.StandardStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;

/**
 * Goes through the usual commands, so that the launcher can list the classes they load and put them
 * in its class-data archive. A dialect takes part by having a sample among this class's resources.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses in the scratch folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    StandardStreams streams = StandardStreams.ofProcess();
    for (String extension : Transpiler.extensions()) {
      try (InputStream sample = Rehearsal.class.getResourceAsStream("sample." + extension)) {
        if (sample != null) {
          Path file = Path.of(arguments[0], "sample." + extension);
          Files.copy(sample, file);
          Files.setLastModifiedTime(file, FileTime.fromMillis(0));
          Main.execute(List.of("run", file.toString()));
          Main.execute(List.of("run", file.toString())); // This time from the cache.
        }
      }
    }
    streams.exit(Main.execute(List.of("check", arguments[0])));
  }
}
