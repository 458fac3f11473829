package dev.loopwright.source;

import dev.loopwright.support.FileProblems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one place where files, however they were saved, become the text that front ends expect. */
public final class SourceReader {
  private static final int MOST_MEGABYTES = 16;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final String DOS_END_OF_FILE = "\u001a";

  private final @Nullable Charset encoding;
  private final Problems problems;

  /** A reader that detects each file's encoding unless given one, and warns when it guesses. */
  public SourceReader(@Nullable Charset encoding, Problems problems) {
    this.encoding = encoding;
    this.problems = problems;
  }

  /** Reads a file. */
  public SourceFile read(String name, Path path) throws UnreadableSourceException {
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, path, in);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public SourceFile read(String name, @Nullable Path path, InputStream in)
      throws UnreadableSourceException {
    byte[] bytes;
    try {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw unreadable(e);
    }
    checkSize(bytes.length);
    Decoder.Decoded decoded = Decoder.decode(bytes, encoding);

    SourceFile file = new SourceFile(name, path, normalize(decoded.text()));
    if (decoded.guessedAt() >= 0) {
      int offset = normalize(decoded.text().substring(0, decoded.guessedAt())).length();
      problems.warning(file.span(offset, offset + 1), CoreMessage.NOT_UNICODE);
    }
    return file;
  }

  /** Takes text that is already decoded. */
  public static SourceFile of(String name, String text) throws UnreadableSourceException {
    checkSize(text.length());
    return new SourceFile(name, null, normalize(text));
  }

  private static UnreadableSourceException unreadable(IOException problem) {
    return new UnreadableSourceException("it cannot be read: " + FileProblems.reason(problem));
  }

  private static void checkSize(int size) throws UnreadableSourceException {
    if (size > MOST_BYTES) {
      throw new UnreadableSourceException(
          "it is larger than " + MOST_MEGABYTES + " MB, the limit for a source file");
    }
  }

  /** Drops what editors and shells add around a program, keeping its line numbers. */
  private static String normalize(String raw) {
    String text = raw.replace("\r\n", "\n").replace('\r', '\n');
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    int end = text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0);
    if (text.startsWith("#!", start)) {
      int lineEnd = text.indexOf('\n', start);
      start = lineEnd < 0 ? end : lineEnd;
    }
    return text.substring(start, end);
  }
}
