package dev.loopwright.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.launch.JarMain;
import dev.loopwright.launch.Program;
import dev.loopwright.runtime.Console;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs a program, the runtime and the runner into a jar. The same program gives the same bytes.
 */
public final class StandaloneJar {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String MANIFEST =
      "Manifest-Version: 1.0\r\nMain-Class: " + JarMain.class.getName() + "\r\n\r\n";

  private StandaloneJar() {}

  /** The jar's content. */
  public static byte[] of(Program program) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>(CodeLocation.packageOf(Console.class));
    entries.putAll(CodeLocation.packageOf(JarMain.class));
    program.classes().forEach((name, code) -> entries.put(name.replace('.', '/') + ".class", code));
    ByteArrayOutputStream origins = new ByteArrayOutputStream();
    program.origins().write(new DataOutputStream(origins));
    entries.put(JarMain.ORIGINS_ENTRY, origins.toByteArray());

    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(jar)) {
      add(zip, JarFile.MANIFEST_NAME, MANIFEST.getBytes(UTF_8));
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        add(zip, entry.getKey(), entry.getValue());
      }
    }
    return jar.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
