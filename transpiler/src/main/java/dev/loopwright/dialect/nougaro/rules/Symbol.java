package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name or an attribute stands for, where that is known before the program runs. */
public interface Symbol {
  /** A module. */
  interface Importable extends Symbol {
    String name();

    @Nullable Symbol export(String member);

    /** The exports that are offered for a misspelt one. */
    List<String> suggestions();
  }

  /** A module's variable. */
  record Exported(Variable variable) implements Symbol {}
}
