package dev.loopwright.explain.trace;

import java.lang.reflect.Method;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a dialect writes values, by the keys that docs/explain.md lists. */
public final class Notation {
  private final Properties facts;
  private final Pattern unsigned;
  private final @Nullable Method fraction;

  /** Reads them from a dialect's {@code syntax.properties}. */
  public Notation(Properties facts) {
    this.facts = facts;
    unsigned = Pattern.compile(word("unsigned", "(?!)"));
    String[] method = word("fraction", "").split("#", -1);
    try {
      fraction =
          method.length < 2 ? null : Class.forName(method[0]).getMethod(method[1], Object.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  String word(String key, String otherwise) {
    return facts.getProperty(key, otherwise);
  }

  /** Whether the numbers of a type, given in the dialect's words, have no sign. */
  boolean isUnsigned(String type) {
    return unsigned.matcher(type).find();
  }

  /** A floating-point number as the program would print it. */
  String ofFraction(Number number) {
    try {
      return String.valueOf(fraction == null ? number : fraction.invoke(null, number));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
