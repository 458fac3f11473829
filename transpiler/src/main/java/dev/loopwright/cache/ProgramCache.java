package dev.loopwright.cache;

import dev.loopwright.launch.Binary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Compiled programs, by the command line that made them. An entry that is damaged, stale or cannot
 * be written is simply not there.
 */
public final class ProgramCache {
  private final CacheFolder folder;
  private final String installation;

  ProgramCache(CacheFolder folder, String installation) {
    this.folder = folder;
    this.installation = installation;
  }

  /** The user's cache; none when we run from loose class files, whose changes would go unseen. */
  public static Optional<ProgramCache> ofUser() {
    StringBuilder installation = new StringBuilder(System.getProperty("java.home"));
    installation.append('\0').append(System.getProperty("java.vm.version"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File jar = new File(entry);
      if (!jar.isFile()) {
        return Optional.empty();
      }
      installation.append('\0').append(entry);
      installation.append('\0').append(jar.length()).append('\0').append(jar.lastModified());
    }
    installation.append('\0').append(ProgramCache.class.getPackage().getImplementationVersion());
    return Optional.of(new ProgramCache(CacheFolder.ofUser(), installation.toString()));
  }

  /** What these words of a command line made in this folder, if its inputs have not changed. */
  public Optional<CachedRun> find(List<String> words) {
    String key = key(words);
    File file = file(key);
    try {
      if (!file.isFile() || !folder.isPrivate()) {
        return Optional.empty();
      }
      byte[] entry = Inputs.content(file);
      int length = entry.length - Long.BYTES;
      if (length < 0 || ByteBuffer.wrap(entry).getLong(length) != checksum(entry, length)) {
        return Optional.empty();
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry));
      if (!Binary.readText(in).equals(key) || !Inputs.areUnchanged(in)) {
        return Optional.empty();
      }
      file.setLastModified(System.currentTimeMillis());
      return Optional.of(CachedRun.read(in));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Keeps a run for {@link #find}, and says whether that was possible. */
  public boolean store(List<String> words, Inputs inputs, CachedRun run) {
    String key = key(words);
    ByteArrayOutputStream entry = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(entry)) {
      Binary.writeText(out, key);
      inputs.write(out);
      run.write(out);
      out.writeLong(checksum(entry.toByteArray(), entry.size()));
      folder.create();
      if (!folder.isPrivate() || entry.size() > folder.mostBytes()) {
        return false;
      }
      folder.write(file(key).toPath(), entry.toByteArray());
      folder.trim();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private String key(List<String> words) {
    return installation + '\0' + System.getProperty("user.dir") + '\0' + String.join("\0", words);
  }

  /** Keys may collide here, as an entry holds its whole key. */
  private File file(String key) {
    return new File(folder.path().toFile(), Integer.toHexString(key.hashCode()));
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }
}
