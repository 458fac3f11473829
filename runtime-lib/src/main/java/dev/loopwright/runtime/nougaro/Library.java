package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module, used as a value. Two are equal when they have the same name. */
@Effect(Effect.Kind.NONE)
public final class Library {
  private final String name;
  private final Map<String, @Nullable Object> exports = new HashMap<>();

  /** Makes a module that exports nothing yet. */
  public Library(String name) {
    this.name = name;
  }

  /** Adds an export, and returns this module. */
  @Effect(Effect.Kind.MEMORY)
  public Library with(String export, @Nullable Object value) {
    exports.put(export, value);
    return this;
  }

  /** Returns what {@code owner}, which must be a module, exports under a name. */
  public static @Nullable Object attribute(@Nullable Object owner, String attribute) {
    if (owner instanceof Library module && module.exports.containsKey(attribute)) {
      return module.exports.get(attribute);
    }
    throw missing(owner, attribute);
  }

  /** Returns the error for an attribute that a value of any type lacks. */
  public static ProgramError missing(@Nullable Object owner, String attribute) {
    return new ProgramError(Values.typeName(owner) + " has no attribute `" + attribute + "`");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Library module && module.name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "<module " + name + ">";
  }
}
