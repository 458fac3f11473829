package dev.loopwright.runtime.elevenl;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;

/** 11l's {@code csv:Writer}. Each row is written at once, and ends in a line feed. */
public final class CsvWriter {
  private final TextFile file;
  private final Charset charset;
  private final char delimiter;

  /** Writes to a file that is open for that. */
  public CsvWriter(TextFile file, String encoding, char delimiter) {
    Charset named = Csv.charset(encoding);
    // Java would start each row with a byte-order mark.
    boolean isWide = named.equals(StandardCharsets.UTF_16);
    this.file = file;
    this.charset = isWide ? StandardCharsets.UTF_16LE : named;
    this.delimiter = delimiter;
    if (isWide || Csv.isMarked(encoding)) {
      write("\uFEFF");
    }
  }

  /** Writes one row, with quotes around the fields that need them. */
  public void writeRow(List<String> row) {
    StringJoiner line = new StringJoiner(String.valueOf(delimiter), "", "\n");
    for (String field : row) {
      boolean needsQuotes =
          (field.isEmpty() && row.size() == 1)
              || field.chars().anyMatch(c -> c == delimiter || "\"\r\n\uFEFF".indexOf(c) >= 0);
      line.add(needsQuotes ? '"' + field.replace("\"", "\"\"") + '"' : field);
    }
    write(line.toString());
  }

  private void write(String text) {
    try {
      ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(text));
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      file.write(bytes);
    } catch (CharacterCodingException e) {
      throw new ValueError("this row cannot be written in " + charset.name());
    }
  }
}
