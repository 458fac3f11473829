package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.Lists;
import java.util.List;

/** What Lodge does with strings, beyond the methods of {@link String} and {@link Text}. */
@Effect(Effect.Kind.NONE)
public final class Strings {
  private Strings() {}

  /** Returns the runs of chars between white space. */
  public static List<String> split(String text) {
    return text.isBlank() ? Lists.of() : Lists.of(text.strip().split("\\p{javaWhitespace}+", -1));
  }

  /** Whether the text is digits, perhaps after a sign and between spaces. */
  public static boolean isInteger(String text) {
    return text.strip().matches("[-+]?\\d+");
  }
}
