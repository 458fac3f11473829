package dev.loopwright.launch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * A compiled program, in memory.
 *
 * @param classes its class files by binary name
 * @param origins where it came from
 */
public record Program(Map<String, byte[]> classes, Origins origins) {
  /** A new loader of its classes, so that each run starts with fresh globals. */
  public ClassLoader newLoader() {
    return new Loader(classes);
  }

  /** Writes what {@link #read} reads. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(classes.size());
    for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
      Binary.writeText(out, entry.getKey());
      Binary.writeBytes(out, entry.getValue());
    }
    origins.write(out);
  }

  /** Reads what {@link #write} wrote. */
  public static Program read(DataInput in) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      classes.put(Binary.readText(in), Binary.readBytes(in));
    }
    return new Program(classes, Origins.read(in));
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes) {
      super(Program.class.getClassLoader());
      this.classes = classes;
    }

    /** Looks here first: asking the parent would open every jar on the class path. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
