package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.common.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Reads comma-separated values as spreadsheets save them. Empty lines are no rows. */
public final class Csv {
  private final String text;
  private final char delimiter;
  private int at;

  private Csv(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
    this.at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Returns the rows of a file. */
  public static List<List<String>> read(String name, String encoding, char delimiter) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Disk.path(name)));
      return parse(charset(encoding).newDecoder().decode(bytes).toString(), delimiter);
    } catch (CharacterCodingException e) {
      throw new ValueError(name + " is not in " + encoding + "; name its encoding");
    } catch (IOException e) {
      throw new FileNotFoundError(name);
    }
  }

  /** Returns the rows of a text. */
  @Effect(Effect.Kind.NONE)
  public static List<List<String>> parse(String text, char delimiter) {
    Csv csv = new Csv(text, delimiter);
    List<List<String>> rows = new ArrayList<>();
    while (csv.at < text.length()) {
      if (csv.atLineEnd()) {
        csv.at++;
      } else {
        rows.add(csv.row());
      }
    }
    return rows;
  }

  /** Returns the rows after the first. */
  @Effect(Effect.Kind.NONE)
  public static List<List<String>> withoutHeader(List<List<String>> rows) {
    return Lists.slice(rows, 1);
  }

  /** Returns the first row, or an empty one. */
  @Effect(Effect.Kind.NONE)
  public static List<String> header(List<List<String>> rows) {
    return rows.isEmpty() ? new ArrayList<>() : Lists.copyOf(rows.get(0));
  }

  static Charset charset(String encoding) {
    try {
      return Charset.forName(isMarked(encoding) ? "utf-8" : encoding);
    } catch (IllegalArgumentException e) {
      throw new ValueError("there is no encoding \"" + encoding + "\"");
    }
  }

  /** Whether it is UTF-8 that starts with a byte-order mark. */
  static boolean isMarked(String encoding) {
    return encoding.equalsIgnoreCase("utf-8-sig");
  }

  private List<String> row() {
    List<String> row = new ArrayList<>(List.of(field()));
    while (!atLineEnd()) {
      at++;
      row.add(field());
    }
    return row;
  }

  /** A quote means something only at the start of a field. */
  private String field() {
    String quoted = text.startsWith("\"", at) ? quoted() : "";
    int start = at;
    while (!atLineEnd() && text.charAt(at) != delimiter) {
      at++;
    }
    return quoted.concat(text.substring(start, at));
  }

  private String quoted() {
    int start = at;
    do {
      int close = text.indexOf('"', at + 1);
      if (close < 0) {
        throw new ValueError(
            "the quote on line "
                + text.substring(0, start + 1).lines().count()
                + " of the CSV is never closed");
      }
      at = close + 1;
    } while (text.startsWith("\"", at));
    return text.substring(start + 1, at - 1).replace("\"\"", "\"");
  }

  private boolean atLineEnd() {
    return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
