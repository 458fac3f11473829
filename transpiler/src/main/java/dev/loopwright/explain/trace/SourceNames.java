package dev.loopwright.explain.trace;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Leads from the Java names of a program's classes, fields and constants back to the author's. */
final class SourceNames {
  private final Map<TypeDeclaration, String> types = new HashMap<>();
  private final Map<Variable, String> fields = new HashMap<>();

  /** Takes the names before the renderer changes them. */
  void remember(Program program) {
    for (TypeDeclaration type : program.types()) {
      types.put(type, type.name());
      type.fields().forEach(field -> fields.put(field.variable(), field.variable().name()));
    }
  }

  /** Empty for a class that a pass made up. */
  Optional<String> of(Class<?> type) {
    return declarationOf(type).map(types::get);
  }

  /** Empty for a field that a pass made up. */
  Optional<String> of(Class<?> type, String field) {
    return declarationOf(type).stream()
        .flatMap(owner -> owner.fields().stream())
        .map(Stmt.Declare::variable)
        .filter(each -> each.name().equals(field))
        .findFirst()
        .map(fields::get);
  }

  private Optional<TypeDeclaration> declarationOf(Class<?> type) {
    return types.keySet().stream()
        .filter(each -> each.name().equals(type.getSimpleName()))
        .findFirst();
  }
}
