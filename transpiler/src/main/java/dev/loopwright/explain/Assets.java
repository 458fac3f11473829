package dev.loopwright.explain;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one set of scripts and styles of the page, the site and the playground. */
public final class Assets {
  /** Each module comes after those that it imports. */
  private static final List<String> SHARED =
      List.of("dom.js", "listing.js", "frames.js", "quiz.js", "stepper.js");

  private Assets() {}

  /**
   * The shared modules and then a main one, as one classic script: a page that is opened from a
   * file cannot import. So their top-level names must differ.
   */
  public static String script(String main) {
    String all =
        Stream.concat(SHARED.stream().map(Assets::read), Stream.of(main))
            .collect(Collectors.joining("\n"));
    return "\"use strict\";\n" + all.replaceAll("(?m)^import [^;]*;\n|^export ", "");
  }

  static String pageScript() {
    return script(read("page.js"));
  }

  /** The styles that all three share. */
  public static String style() {
    return read("page.css") + read("stepper.css");
  }

  private static String read(String name) {
    return read(Assets.class, name);
  }

  /** A text beside a class, with the LF line ends that a browser hashes a script with. */
  public static String read(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String hash(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
