package dev.loopwright.pipeline;

import dev.loopwright.ast.Type;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.elevenl.Elevenl;
import dev.loopwright.dialect.lodge.Lodge;
import dev.loopwright.dialect.lolcode.Lolcode;
import dev.loopwright.dialect.mastermind.Mastermind;
import dev.loopwright.dialect.nougaro.Nougaro;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dialects that Loopwright knows. */
public final class Dialects {
  static {
    // Threads that began with Type and with one of its records could each wait for the other.
    Objects.requireNonNull(Type.STRING);
  }

  private Dialects() {}

  /** The registry: a dialect that is listed here is known to every command and to the plugin. */
  public static List<Dialect> all() {
    return List.of(new Lodge(), new Mastermind(), new Elevenl(), new Nougaro(), new Lolcode());
  }

  public static List<String> names() {
    return all().stream().map(Dialect::name).toList();
  }

  public static List<String> extensions() {
    return all().stream().map(Dialect::extension).toList();
  }

  /**
   * The dialect with this name or extension or, given none, that of the file; null if there is
   * none. Case never matters.
   */
  public static @Nullable Dialect choose(@Nullable String name, String fileName) {
    for (Dialect dialect : all()) {
      if (name == null
          ? fileName.toLowerCase(Locale.ROOT).endsWith("." + dialect.extension())
          : name.equalsIgnoreCase(dialect.name()) || name.equalsIgnoreCase(dialect.extension())) {
        return dialect;
      }
    }
    return null;
  }
}
