package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Disk;
import dev.loopwright.runtime.common.Input;
import dev.loopwright.runtime.common.StoredInput;
import java.nio.charset.StandardCharsets;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** UTF-8 text that is read from its start: a file, or standard input. A loop visits its lines. */
public final class TextFile implements Iterable<String> {
  private static final TextFile STANDARD_INPUT = new TextFile("the input", null);

  private final String name;

  /** Null for standard input, whose stream may be replaced. */
  private final @Nullable Input content;

  private TextFile(String name, @Nullable Input content) {
    this.name = name;
    this.content = content;
  }

  /** Returns standard input. */
  public static TextFile stdin() {
    return STANDARD_INPUT;
  }

  /** Opens a file. It is read at once, so there is nothing to close. */
  public static TextFile open(String path) {
    String text = Disk.read(path);
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new TextFile(
        Values.quoted(path), new StoredInput(unmarked.getBytes(StandardCharsets.UTF_8)));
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
    return input().atEnd();
  }

  /** Reads one char. */
  public char read() {
    requireMore();
    return input().readChar();
  }

  /** Reads a line, and returns it without its line end. */
  public String readLine() {
    requireMore();
    return input().readLine();
  }

  /** Reads all that is left. */
  public String readAll() {
    return atEnd() ? "" : input().readAll();
  }

  /** Skips all that is left. */
  public void close() {
    input().abandon();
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

  private Input input() {
    return content == null ? Input.standard() : content;
  }
}
