package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Variable;
import org.jspecify.annotations.Nullable;

/** What a name or an attribute stands for, where that is known before the program runs. */
sealed interface Meaning permits Builtin, Routine, Shape, Meaning.Importable, Meaning.Exported {
  /** A module. */
  sealed interface Importable extends Meaning permits StandardModule, UserModule {
    String name();

    @Nullable Meaning export(String member);
  }

  /** A module's variable. */
  record Exported(Variable variable) implements Meaning {}
}
