package dev.loopwright.launch;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The entry point of a built jar. */
public final class JarMain {
  /** The jar entry that holds the program's {@link Origins}. */
  public static final String ORIGINS_ENTRY = "META-INF/loopwright/origins";

  private JarMain() {}

  /** Runs the program in this jar. */
  public static void main(String[] arguments) throws IOException {
    ClassLoader loader = JarMain.class.getClassLoader();
    Origins origins;
    try (InputStream entry = loader.getResourceAsStream(ORIGINS_ENTRY)) {
      origins = Origins.read(new DataInputStream(new BufferedInputStream(entry)));
    }
    StandardStreams streams = StandardStreams.ofProcess();
    streams.exit(Runner.run(loader, origins, arguments));
  }
}
