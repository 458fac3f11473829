package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.common.Consoles;
import dev.loopwright.runtime.common.Disk;
import dev.loopwright.runtime.common.Input;
import dev.loopwright.runtime.common.StoredInput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 11l's File: a file, or a standard stream, read or written as UTF-8 or as bytes. */
public final class TextFile {
  /** Where written bytes go. A program never has to close a file, so nothing is held back. */
  private interface Sink {
    void write(byte[] bytes) throws IOException;
  }

  /** A file on disk, which is written at its end until the program seeks. */
  private static final class FileSink implements Sink {
    private static final int AT_END = -1;
    private final Path path;
    private int position = AT_END;

    FileSink(Path path) {
      this.path = path;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      if (position == AT_END) {
        Files.write(path, bytes, StandardOpenOption.APPEND);
        return;
      }
      try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
        file.seek(position);
        file.write(bytes);
      }
      position += bytes.length;
    }

    int size() {
      return (int) path.toFile().length();
    }
  }

  private final String name;
  private final @Nullable Input source;
  private final @Nullable Sink sink;

  private TextFile(String name, @Nullable Input source, @Nullable Sink sink) {
    this.name = name;
    this.source = source;
    this.sink = sink;
  }

  /** Returns standard input. */
  @Effect(Effect.Kind.NONE)
  public static TextFile stdin() {
    return new TextFile(":stdin", Input.standard(), null);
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
      return new TextFile(name, new StoredInput(Files.readAllBytes(Disk.path(name))), null);
    } catch (IOException e) {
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
      Path path = Files.write(Disk.path(name), new byte[0], StandardOpenOption.CREATE, mode);
      return new TextFile(name, null, new FileSink(path));
    } catch (IOException e) {
      throw new FileNotFoundError(name);
    }
  }

  /** Returns the rest of the text. */
  public String read() {
    return plain(source().readAll());
  }

  /** Returns the next character, or the one with code 0 at the end. */
  public char readChar() {
    return source().readChar();
  }

  /** Returns the next character that is not white space, or the one with code 0 at the end. */
  public char readVisibleChar() {
    skipSpaces();
    return readChar();
  }

  /** Returns the next run of characters without white space, or nothing at the end. */
  public String readWord() {
    skipSpaces();
    StringBuilder word = new StringBuilder();
    while (source().peekByte() > ' ') {
      word.append(source().read(1));
    }
    return plain(word.toString());
  }

  private void skipSpaces() {
    while (source().peekByte() != Input.END && source().peekByte() <= ' ') {
      source().readByte();
    }
  }

  /** Returns the next line, or nothing at the end. */
  public String readLine(boolean keepNewline) {
    return plain(keepNewline ? source().readLineWithEnd() : source().readLine());
  }

  /** Returns the remaining lines. */
  public List<String> readLines(boolean keepNewline) {
    List<String> lines = new ArrayList<>();
    while (!atEnd()) {
      lines.add(readLine(keepNewline));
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
    while (bytes.size() < count && source().peekByte() != Input.END) {
      bytes.addInt(source().readByte());
    }
    return bytes;
  }

  /** Tells whether all has been read. */
  public boolean atEnd() {
    return source().atEnd();
  }

  /** Returns how many bytes lie before the next one to be read or written. */
  public int position() {
    return sink instanceof FileSink file
        ? (file.position == FileSink.AT_END ? file.size() : file.position)
        : content().position();
  }

  /** Returns how many bytes the file has. */
  public int size() {
    return sink instanceof FileSink file ? file.size() : content().size();
  }

  /** Goes on after the first {@code position} bytes. */
  public void seek(int position) {
    if (!(sink instanceof FileSink file)) {
      content().seek(position);
    } else if (position < 0) {
      throw new ValueError("a position cannot be negative");
    } else {
      file.position = position;
    }
  }

  /** Likewise, counting from the start (0), the current position (1) or the end (2). */
  public void seek(int offset, int whence) {
    seek(
        offset
            + switch (whence) {
              case 0 -> 0;
              case 1 -> position();
              case 2 -> size();
              default -> throw new ValueError("whence must be 0, 1 or 2");
            });
  }

  /** Tells whether it is a standard stream, and the program talks to a terminal. */
  public boolean isTerminal() {
    return name.startsWith(":std") && Consoles.isTerminal();
  }

  /** Starts a file that is still empty with a byte order mark, and returns it. */
  public TextFile withByteOrderMark() {
    if (size() == 0) {
      write("\uFEFF");
    }
    return this;
  }

  private StoredInput content() {
    if (!(source instanceof StoredInput content)) {
      throw new ProgramError("only a file on disk has positions, not " + name);
    }
    return content;
  }

  /** Writes text. */
  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes. */
  @Effect(value = Effect.Kind.WORLD, sharing = Effect.Sharing.READS)
  public void writeBytes(IntList bytes) {
    write(Bytes.toArray(bytes));
  }

  /** Makes all that was written appear. Only standard output ever holds anything back. */
  public void flush() {
    System.out.flush();
  }

  void write(byte[] bytes) {
    if (sink == null) {
      throw new ProgramError(name + " is not open for writing");
    }
    try {
      sink.write(bytes);
    } catch (IOException e) {
      throw new ProgramError("cannot write to " + name);
    }
  }

  private Input source() {
    if (source == null) {
      throw new ProgramError(name + " is not open for reading");
    }
    return source;
  }

  /** Drops a byte order mark, and the CR of each line end. */
  private String plain(String text) {
    if (source().wasMalformed()) {
      throw new UnicodeDecodeError(name + " is not UTF-8");
    }
    return Strings.ltrim(text, "\uFEFF").replace("\r\n", "\n");
  }
}
