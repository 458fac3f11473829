package dev.loopwright.launch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a compiled program came from: all that an error report needs.
 *
 * @param mainClass the qualified name of its class
 * @param sourceName the name of its main source file
 * @param lines the source line behind each line of Java that has one
 */
public record Origins(String mainClass, String sourceName, Map<Integer, Line> lines) {
  /**
   * A line of a source file.
   *
   * @param last where the code that starts on it ends
   */
  public record Line(String file, int number, int last, String text) {

    boolean covers(Line other) {
      return file.equals(other.file) && number <= other.number && other.number <= last;
    }

    String place() {
      return file + ":" + number;
    }
  }

  @Nullable Line of(StackTraceElement frame) {
    String name = frame.getClassName();
    boolean ours = name.equals(mainClass) || name.startsWith(mainClass + "$");
    return ours ? lines.get(frame.getLineNumber()) : null;
  }

  /** Writes what {@link #read} reads. */
  public void write(DataOutput out) throws IOException {
    Binary.writeText(out, mainClass);
    Binary.writeText(out, sourceName);
    out.writeInt(lines.size());
    for (Map.Entry<Integer, Line> entry : new TreeMap<>(lines).entrySet()) {
      out.writeInt(entry.getKey());
      Binary.writeText(out, entry.getValue().file());
      out.writeInt(entry.getValue().number());
      out.writeInt(entry.getValue().last());
      Binary.writeText(out, entry.getValue().text());
    }
  }

  static Origins read(DataInput in) throws IOException {
    String mainClass = Binary.readText(in);
    String sourceName = Binary.readText(in);
    Map<Integer, Line> lines = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      lines.put(
          in.readInt(),
          new Line(Binary.readText(in), in.readInt(), in.readInt(), Binary.readText(in)));
    }
    return new Origins(mainClass, sourceName, lines);
  }
}
