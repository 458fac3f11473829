package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides the passes of a loop whose label or condition has a type known only at run time. */
@Effect(Effect.Kind.NONE)
public final class Passes {
  private Passes() {}

  /** A loop's condition: a TROOF as it is, and otherwise whether the loop's variable equals it. */
  public static boolean holds(@Nullable Object condition, @Nullable Object variable) {
    return condition instanceof Boolean troof ? troof : Lol.same(variable, condition);
  }

  /** Whether a loop can take values from this one: it can from a BUKKIT and from a file. */
  public static boolean isEdible(@Nullable Object value) {
    return value instanceof Bukkit || value instanceof Stdio;
  }

  /** What {@code EATIN} visits: a BUKKIT's values, a file's lines, and nothing for a null. */
  @Effect(Effect.Kind.CALLBACK)
  public static Iterable<@Nullable Object> eat(@Nullable Object value) {
    if (value instanceof Bukkit bukkit) {
      return bukkit.values();
    } else if (value instanceof Stdio file) {
      return () -> file.lineStream().<@Nullable Object>map(line -> line).iterator();
    } else if (Lol.isNull(value)) {
      return new Bukkit().values();
    }
    throw new ProgramError("EATIN needs a BUKKIT or a file, not " + Lol.describe(value));
  }

  /** The passes of a loop labelled with this value: as {@link #eat} if it can, else endless. */
  @Effect(Effect.Kind.CALLBACK)
  public static Iterable<@Nullable Object> of(@Nullable Object label) {
    return isEdible(label)
        ? eat(label)
        : () -> Stream.<@Nullable Object>generate(() -> null).iterator();
  }
}
