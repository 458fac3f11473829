package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.frontend.names.Scope;
import org.jspecify.annotations.Nullable;

/** What the program has given a type's name to. */
sealed interface TypeSymbol {
  record OfClass(ClassInfo info) implements TypeSymbol {}

  /** A name from {@code type as name}. It is resolved on first use, which may come before it. */
  final class Alias implements TypeSymbol {
    final TypeContext definition;
    final Scope<TypeSymbol> scope;
    @Nullable Type type;
    boolean resolving;

    Alias(TypeContext definition, Scope<TypeSymbol> scope) {
      this.definition = definition;
      this.scope = scope;
    }
  }
}
