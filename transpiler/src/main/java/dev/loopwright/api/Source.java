package dev.loopwright.api;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A program to transpile. Its name appears in diagnostics; the last part of the name gives the
 * dialect and the name of the Java class.
 */
public final class Source {
  private final String name;
  final @Nullable Path path;
  final @Nullable String text;
  final @Nullable InputStream stream;

  private Source(
      String name, @Nullable Path path, @Nullable String text, @Nullable InputStream stream) {
    this.name = name;
    this.path = path;
    this.text = text;
    this.stream = stream;
  }

  /** A file, named as its path is spelled. It is read when it is transpiled. */
  public static Source ofFile(Path path) {
    return ofFile(path.toString(), path);
  }

  /** A file under another name, such as its path within a project. */
  public static Source ofFile(String name, Path path) {
    return new Source(name, path, null, null);
  }

  /** A program held in memory. */
  public static Source ofText(String name, String text) {
    return new Source(name, null, text, null);
  }

  /** Bytes that are decoded as a file's would be. They can be transpiled once. */
  public static Source ofStream(String name, InputStream stream) {
    return new Source(name, null, null, stream);
  }

  /** The name that diagnostics use. */
  public String name() {
    return name;
  }

  /** The file, unless the program is in memory or in a stream. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }
}
