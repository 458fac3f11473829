package dev.loopwright.runtime.lolcode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Disk;
import dev.loopwright.runtime.common.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of the {@code STDIO} library. As in C, what goes wrong is kept for {@link #diaf}. */
public final class Stdio {
  private final String name;
  private final boolean appends;
  private final ByteBuffer unread = ByteBuffer.allocate(8192).flip();
  private final Input input = new ChannelInput();
  private @Nullable FileChannel channel;
  private boolean failed;

  private Stdio(String name, boolean appends) {
    this.name = name;
    this.appends = appends;
  }

  /** {@code STDIO'Z OPEN}, with a mode of C's: r, w or a, and + to both read and write. */
  public static Stdio open(String name, String mode) {
    Stdio file = new Stdio(name, mode.startsWith("a"));
    Set<StandardOpenOption> options;
    if (mode.startsWith("r")) {
      options = EnumSet.of(READ);
    } else if (mode.startsWith("w")) {
      options = EnumSet.of(WRITE, CREATE, TRUNCATE_EXISTING);
    } else if (file.appends) {
      options = EnumSet.of(WRITE, CREATE);
    } else {
      file.failed = true;
      return file;
    }
    if (mode.contains("+")) {
      options.addAll(Set.of(READ, WRITE));
    }
    try {
      file.channel = FileChannel.open(Disk.path(name), options);
    } catch (IOException e) {
      file.failed = true;
    }
    return file;
  }

  /** {@code STDIO'Z DIAF}: whether opening, reading or writing has failed. */
  public boolean diaf() {
    return failed;
  }

  /** {@code STDIO'Z LUK}: up to that many bytes, and the rest of a character they would cut. */
  public String luk(long length) {
    return input.read(length);
  }

  /** {@code STDIO'Z SCRIBBEL}. */
  public void scribbel(String text) {
    FileChannel open = channel();
    System.out.flush(); // The file may be the terminal.
    try {
      if (appends) {
        open.position(open.size());
      } else if (unread.hasRemaining()) {
        open.position(open.position() - unread.remaining());
      }
      unread.limit(0);
      for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
        open.write(bytes);
      }
    } catch (IOException | NonWritableChannelException e) {
      failed = true;
    }
  }

  /** {@code STDIO'Z AGEIN}: goes back to the start, and forgets any failure. */
  public void agein() {
    try {
      channel().position(0);
      unread.limit(0);
      failed = false;
    } catch (IOException e) {
      failed = true;
    }
  }

  /** {@code STDIO'Z CLOSE}. */
  public void close() {
    try {
      channel().close();
    } catch (IOException e) {
      failed = true;
    }
    channel = null;
  }

  /** The lines from here on, without their line ends, each read when it is asked for. */
  public Iterable<String> lines() {
    return () -> lineStream().iterator();
  }

  Stream<String> lineStream() {
    return Stream.generate(() -> input).takeWhile(rest -> !rest.atEnd()).map(Input::readLine);
  }

  private FileChannel channel() {
    if (channel == null) {
      throw new ProgramError("the file \"" + name + "\" is not open");
    }
    return channel;
  }

  /** Takes bytes from {@link #unread}, and fills that from the channel. */
  private final class ChannelInput extends Input {
    @Override
    public int peekByte() {
      FileChannel open = channel();
      if (!unread.hasRemaining()) {
        try {
          open.read(unread.clear());
        } catch (IOException | NonReadableChannelException e) {
          failed = true;
        }
        unread.flip();
      }
      return unread.hasRemaining() ? Byte.toUnsignedInt(unread.get(unread.position())) : END;
    }

    @Override
    public int readByte() {
      return peekByte() == END ? END : Byte.toUnsignedInt(unread.get());
    }
  }
}
