package dev.loopwright.cache;

import dev.loopwright.launch.Binary;
import dev.loopwright.launch.Program;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * All that it takes to repeat a run.
 *
 * @param warnings what the transpiler printed
 * @param program what it made
 */
public record CachedRun(String warnings, Program program) {
  void write(DataOutput out) throws IOException {
    Binary.writeText(out, warnings);
    program.write(out);
  }

  static CachedRun read(DataInput in) throws IOException {
    return new CachedRun(Binary.readText(in), Program.read(in));
  }
}
