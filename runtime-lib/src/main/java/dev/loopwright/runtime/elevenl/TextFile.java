package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.collections.IntList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** 11l's File: a file, or a standard stream, read or written as UTF-8 or as bytes. */
public final class TextFile {
  /** Where written bytes go. A program never has to close a file, so nothing is held back. */
  private interface Sink {
    void write(byte[] bytes) throws IOException;
  }

  private final String name;
  private final @Nullable IntSupplier source;
  private final @Nullable Sink sink;

  /** All the bytes of a file that is open for reading. */
  private @Nullable ByteBuffer content;

  private TextFile(String name, @Nullable IntSupplier source, @Nullable Sink sink) {
    this.name = name;
    this.source = source;
    this.sink = sink;
  }

  /** Returns standard input. */
  public static TextFile stdin() {
    return new TextFile(":stdin", Console::readByte, null);
  }

  /** Returns standard output. */
  public static TextFile stdout() {
    return new TextFile(":stdout", null, bytes -> System.out.write(bytes));
  }

  /** Returns standard error. */
  public static TextFile stderr() {
    return new TextFile(":stderr", null, bytes -> System.err.write(bytes));
  }

  /** Opens a file for reading. */
  public static TextFile open(String name) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Console.path(name)));
      TextFile file =
          new TextFile(name, () -> bytes.hasRemaining() ? bytes.get() & 0xFF : -1, null);
      file.content = bytes;
      return file;
    } catch (IOException | InvalidPathException e) {
      throw new FileNotFoundError(name);
    }
  }

  /** Opens a file for writing, and empties it. */
  public static TextFile create(String name) {
    return openForWriting(name, StandardOpenOption.TRUNCATE_EXISTING);
  }

  /** Opens a file for writing at its end. */
  public static TextFile append(String name) {
    return openForWriting(name, StandardOpenOption.APPEND);
  }

  private static TextFile openForWriting(String name, StandardOpenOption mode) {
    try {
      Path path = Files.write(Console.path(name), new byte[0], StandardOpenOption.CREATE, mode);
      return new TextFile(name, null, bytes -> Files.write(path, bytes, StandardOpenOption.APPEND));
    } catch (IOException | InvalidPathException e) {
      throw new FileNotFoundError(name);
    }
  }

  /** Returns the rest of the text. */
  public String read() {
    return decode(readBytes());
  }

  /** Returns the next character, or the one with code 0 at the end. */
  public char readChar() {
    IntList bytes = readBytes(1);
    if (bytes.isEmpty()) {
      return 0;
    }
    int leadingOnes = Integer.numberOfLeadingZeros(~bytes.getInt(0) << 24);
    bytes.addAll(readBytes(leadingOnes - 1));
    return Bytes.decode(bytes).charAt(0);
  }

  /** Returns the next line, or nothing at the end. */
  public String readLine(boolean keepNewline) {
    IntList bytes = new IntList();
    for (int b = nextByte(); b >= 0; b = b == '\n' ? -1 : nextByte()) {
      bytes.addInt(b);
    }
    return keepNewline ? decode(bytes) : Strings.rtrim(decode(bytes), "\n");
  }

  /** Returns the remaining lines. */
  public List<String> readLines(boolean keepNewline) {
    List<String> lines = new ArrayList<>();
    for (String line = readLine(true); !line.isEmpty(); line = readLine(true)) {
      lines.add(keepNewline ? line : Strings.rtrim(line, "\n"));
    }
    return lines;
  }

  /** Returns the remaining bytes. */
  public IntList readBytes() {
    return readBytes(Integer.MAX_VALUE);
  }

  /** Returns the next {@code count} bytes, or as many as there are. */
  public IntList readBytes(int count) {
    IntList bytes = new IntList();
    while (bytes.size() < count) {
      int b = nextByte();
      if (b < 0) {
        break;
      }
      bytes.addInt(b);
    }
    return bytes;
  }

  /** Tells whether all has been read. */
  public boolean atEnd() {
    if (content != null) {
      return !content.hasRemaining();
    }
    System.in.mark(1);
    boolean ended = nextByte() < 0;
    try {
      System.in.reset();
    } catch (IOException e) {
      throw new ProgramError("cannot look ahead in " + name);
    }
    return ended;
  }

  /** Returns how many bytes lie before the next one to be read. */
  public int position() {
    return content().position();
  }

  /** Returns how many bytes the file has. */
  public int size() {
    return content().limit();
  }

  /** Goes on reading after the first {@code position} bytes. */
  public void seek(int position) {
    content().position(Math.max(Math.min(position, size()), 0));
  }

  private ByteBuffer content() {
    if (content == null) {
      throw new ProgramError("only a file that is open for reading has positions, not " + name);
    }
    return content;
  }

  /** Writes text. */
  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes. */
  public void writeBytes(IntList bytes) {
    write(Bytes.toArray(bytes));
  }

  /** Makes all that was written appear. Only standard output ever holds anything back. */
  public void flush() {
    System.out.flush();
  }

  private void write(byte[] bytes) {
    if (sink == null) {
      throw new ProgramError(name + " is not open for writing");
    }
    try {
      sink.write(bytes);
    } catch (IOException e) {
      throw new ProgramError("cannot write to " + name);
    }
  }

  private int nextByte() {
    if (source == null) {
      throw new ProgramError(name + " is not open for reading");
    }
    return source.getAsInt();
  }

  private static String decode(IntList bytes) {
    return Strings.ltrim(Bytes.decode(bytes), "\uFEFF").replace("\r\n", "\n");
  }
}
