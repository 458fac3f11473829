package dev.loopwright.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive that {@code mvn package} made. */
final class Distribution {
  static final String VERSION = System.getProperty("loopwright.version");

  private Distribution() {}

  /** Unpacks it into a new folder, and gives the one that has {@code bin} and {@code lib}. */
  static Path unpackInto(Path folder) throws IOException, InterruptedException {
    Path archive = Project.ROOT.resolve("transpiler/target/loopwright-" + VERSION + ".tar.gz");
    Files.createDirectories(folder);
    Outcome.ofProcess(new ProcessBuilder(Outcome.words("tar", "-xzf", archive, "-C", folder)))
        .success();
    return folder.resolve("loopwright-" + VERSION);
  }
}
