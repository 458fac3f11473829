package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Disk;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** UTF-8 text that is read from its start: a file, or standard input. A loop visits its lines. */
public final class TextFile implements Iterable<String> {
  private static final int END = -1;
  private static final int NOT_READ = -2;

  private static @Nullable InputStream standardStream;
  private static @Nullable TextFile standardInput;

  private final String name;
  private final Reader reader;
  private int next = NOT_READ;

  private TextFile(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Returns standard input. */
  public static synchronized TextFile stdin() {
    if (standardInput == null || standardStream != System.in) {
      standardStream = System.in;
      Reader reader = new InputStreamReader(System.in, StandardCharsets.UTF_8);
      standardInput = new TextFile("the input", new BufferedReader(reader));
    }
    return standardInput;
  }

  /** Opens a file. It is read at once, so there is nothing to close. */
  public static TextFile open(String path) {
    String text = Disk.read(path);
    boolean hasByteOrderMark = text.startsWith("\uFEFF");
    return new TextFile(
        Values.quoted(path), new StringReader(hasByteOrderMark ? text.substring(1) : text));
  }

  /** Whether there is a file of this name. */
  public static boolean exists(String path) {
    return Disk.exists(path);
  }

  /** Makes a file that holds the text, in place of any that has this name. */
  public static void write(String path, String text) {
    Disk.write(path, text, StandardOpenOption.TRUNCATE_EXISTING);
  }

  /** Adds the text to a file, which is made if there is none. */
  public static void append(String path, String text) {
    Disk.write(path, text, StandardOpenOption.APPEND);
  }

  /** Whether everything has been read. */
  public boolean atEnd() {
    return peek() == END;
  }

  /** Reads one char. */
  public char read() {
    requireMore();
    char read = (char) next;
    next = NOT_READ;
    return read;
  }

  /** Reads a line, and returns it without its line end. */
  public String readLine() {
    requireMore();
    StringBuilder line = new StringBuilder();
    while (!atEnd()) {
      char read = read();
      if (read == '\n') {
        break;
      }
      if (read != '\r' || peek() != '\n') {
        line.append(read);
      }
    }
    return line.toString();
  }

  /** Reads all that is left. */
  public String readAll() {
    StringBuilder text = new StringBuilder();
    while (!atEnd()) {
      text.append(read());
    }
    return text.toString();
  }

  /** Skips all that is left. */
  public void close() {
    next = END;
  }

  @Override
  public Iterator<String> iterator() {
    return Sources.of(this, file -> !file.atEnd(), TextFile::readLine).iterator();
  }

  @Override
  public String toString() {
    return "File";
  }

  private void requireMore() {
    if (atEnd()) {
      throw new ProgramError("there is nothing left to read in " + name + "; ask `at_end()` first");
    }
  }

  private int peek() {
    if (next == NOT_READ) {
      try {
        next = reader.read();
      } catch (IOException e) {
        throw new ProgramError("cannot read " + name);
      }
    }
    return next;
  }
}
