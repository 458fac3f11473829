package dev.loopwright.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a file's bytes and turns them into text. */
final class Decoder {
  private static final int SAMPLE_BYTES = 512;

  /**
   * Text, and how sure we are of it.
   *
   * @param guessedAt the offset of the first character that was not UTF-8, so that Windows-1252 was
   *     assumed; else -1
   */
  record Decoded(String text, int guessedAt) {}

  /** One encoding's reading, with a replacement character for each of its faults. */
  private record Reading(String text, int faults, int firstFault) {
    int faultLine() {
      return (int) (text.substring(0, firstFault) + ".").lines().count();
    }
  }

  private Decoder() {}

  static Decoded decode(byte[] bytes, @Nullable Charset declared) throws UnreadableSourceException {
    Charset encoding = evidentEncoding(bytes);
    boolean open = encoding == null && (declared == null || declared.equals(UTF_8));
    if (encoding == null) {
      encoding = declared == null ? UTF_8 : declared;
    }
    Reading reading = read(bytes, encoding);
    refuseBinary(reading);
    if (reading.faults() == 0) {
      return new Decoded(reading.text(), -1);
    }
    if (!open) {
      throw new UnreadableSourceException(
          "line " + reading.faultLine() + " is not valid " + encoding.name());
    }
    return asWindows1252(bytes, reading);
  }

  private static Decoded asWindows1252(byte[] bytes, Reading utf8)
      throws UnreadableSourceException {
    long wellFormed = utf8.text().chars().filter(c -> c > 127).count() - utf8.faults();
    if (wellFormed > utf8.faults()) {
      throw new UnreadableSourceException(
          "the file is UTF-8, but line "
              + utf8.faultLine()
              + " has a character in another encoding; type it again");
    }
    Reading western = read(bytes, Charset.forName("windows-1252"));
    if (western.faults() > 0) {
      throw new UnreadableSourceException(
          "line "
              + western.faultLine()
              + " is neither UTF-8 nor Windows-1252; save the file as UTF-8, or name its encoding");
    }
    int first = 0;
    while (bytes[first] >= 0) {
      first++;
    }
    return new Decoded(western.text(), first);
  }

  /** The encoding that a byte-order mark shows, or else the zero bytes of UTF-16. */
  private static @Nullable Charset evidentEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || isZeroAtEveryOther(bytes, 1)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || isZeroAtEveryOther(bytes, 0)) {
      return UTF_16BE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isZeroAtEveryOther(byte[] bytes, int highByte) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int latin = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + highByte] == 0 && bytes[2 * i + 1 - highByte] != 0) {
        latin++;
      }
    }
    return bytes.length % 2 == 0 && latin * 3 > pairs;
  }

  private static Reading read(byte[] bytes, Charset encoding) {
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
    int faults = 0;
    int firstFault = -1;
    for (CoderResult step = decoder.decode(in, out, true);
        step.isError();
        step = decoder.decode(in, out, true)) {
      if (faults++ == 0) {
        firstFault = out.position();
      }
      out.put(decoder.replacement());
      in.position(in.position() + step.length());
    }
    decoder.flush(out);
    return new Reading(out.flip().toString(), faults, firstFault);
  }

  private static void refuseBinary(Reading reading) throws UnreadableSourceException {
    String text = reading.text();
    // Well-formed text may hold the odd control character, in a string say.
    boolean garbled = reading.faults() > 0 && text.chars().anyMatch(c -> c < '\b');
    if (garbled || text.indexOf('\0') >= 0) {
      throw new UnreadableSourceException("this is a binary file, not a program's text");
    }
    if (text.startsWith("{\\rtf")) {
      throw new UnreadableSourceException("this is a rich text document; save it as plain text");
    }
  }
}
