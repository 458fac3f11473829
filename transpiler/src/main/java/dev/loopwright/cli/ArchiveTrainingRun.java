package dev.loopwright.cli;

import dev.loopwright.dialect.Dialect;
import dev.loopwright.launch.StandardStreams;
import dev.loopwright.pipeline.Dialects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;

/**
 * Goes through the usual commands, so that the launcher can list the classes they load and put them
 * in its class-data archive. A dialect takes part by having a {@code sample.EXTENSION} beside its
 * class.
 */
public final class ArchiveTrainingRun {
  private ArchiveTrainingRun() {}

  /** Rehearses in the scratch folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    StandardStreams streams = StandardStreams.ofProcess();
    for (Dialect dialect : Dialects.all()) {
      String name = "sample." + dialect.extension();
      try (InputStream sample = dialect.getClass().getResourceAsStream(name)) {
        if (sample != null) {
          Path file = Path.of(arguments[0], name);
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
