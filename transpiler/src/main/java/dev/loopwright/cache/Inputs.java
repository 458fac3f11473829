package dev.loopwright.cache;

import dev.loopwright.launch.Binary;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * The files that a translation depends on. An entry holds their whole content, which is exact, and
 * quicker to compare than to hash.
 *
 * @param present the source and the files that it included
 * @param absent where an included file was looked for in vain
 * @param readAfter a time before any of them was read
 */
public record Inputs(List<Path> present, List<Path> absent, Instant readAfter) {
  void write(DataOutput out) throws IOException {
    out.writeInt(present.size());
    for (Path path : present) {
      File file = path.toAbsolutePath().toFile();
      if (!file.isFile()) {
        throw new IOException(file + " cannot be read twice");
      }
      Binary.writeText(out, file.getPath());
      Binary.writeBytes(out, content(file));
      if (file.lastModified() >= readAfter.toEpochMilli()) {
        throw new IOException(file + " changed while it was transpiled");
      }
    }
    out.writeInt(absent.size());
    for (Path path : absent) {
      if (path.toFile().isDirectory()) {
        throw new IOException(path + " may get more files");
      }
      Binary.writeText(out, path.toAbsolutePath().toString());
    }
  }

  /** Whether the files that {@link #write} recorded are still as they were. */
  static boolean areUnchanged(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      File file = new File(Binary.readText(in));
      byte[] then = Binary.readBytes(in);
      if (!file.isFile() || file.length() != then.length || !Arrays.equals(then, content(file))) {
        return false;
      }
    }
    for (int left = in.readInt(); left > 0; left--) {
      if (new File(Binary.readText(in)).exists()) {
        return false;
      }
    }
    return true;
  }

  static byte[] content(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return in.readAllBytes();
    }
  }
}
