package dev.loopwright.maven;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * The record of what the plugin wrote into a folder. It lies in that folder, so that the two are
 * cleaned, moved or kept together.
 */
final class Ledger {
  static final String FILE_NAME = ".loopwright-generated";

  /** One Java file: the digest of its content, the execution that wrote it, and its program. */
  record Entry(String digest, String owner, String source) {}

  private Ledger() {}

  /** The entries by path. One that is damaged, or leads out of the folder, is left out. */
  static Map<String, Entry> read(Path folder) throws IOException {
    Map<String, Entry> entries = new TreeMap<>();
    Path file = folder.resolve(FILE_NAME);
    if (!Files.isRegularFile(file)) {
      return entries;
    }
    Properties lines = new Properties();
    byte[] content = Files.readAllBytes(file);
    try (Reader reader = new StringReader(new String(content, StandardCharsets.UTF_8))) {
      lines.load(reader);
    } catch (IllegalArgumentException damaged) {
      return entries;
    }
    for (String path : lines.stringPropertyNames()) {
      String[] parts = lines.getProperty(path).split("\\|", 3);
      if (parts.length == 3 && path.matches("([\\p{L}\\p{N}_$]+/)*[\\p{L}\\p{N}_$]+\\.java")) {
        entries.put(path, new Entry(parts[0], parts[1], parts[2]));
      }
    }
    return entries;
  }

  static void write(Path folder, Map<String, Entry> entries) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    if (entries.isEmpty()) {
      Files.deleteIfExists(file);
      return;
    }
    Properties lines = new Properties();
    entries.forEach(
        (path, entry) ->
            lines.setProperty(path, String.join("|", entry.digest, entry.owner, entry.source)));
    StringWriter text = new StringWriter();
    lines.store(text, null);
    // Without the date that Properties adds, and sorted, the file is reproducible.
    Files.write(file, text.toString().lines().filter(l -> !l.startsWith("#")).sorted().toList());
  }

  static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
