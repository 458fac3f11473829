package dev.loopwright.java;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Which names can stand unqualified in one method or initial value. */
final class Visibility {
  /** The names of a class's fields and methods, with those that it inherits. */
  record Members(Set<String> fields, Set<String> methods) {
    static final Members NONE = new Members(Set.of(), Set.of());

    static Members of(TypeDeclaration owner) {
      Set<String> fields = new HashSet<>();
      Set<String> methods = new HashSet<>();
      for (Type each : owner.type().lineage()) {
        if (each instanceof Type.User user) {
          user.declaration().fields().forEach(field -> fields.add(field.variable().name()));
          user.declaration().methods().forEach(method -> methods.add(method.name()));
        } else if (each instanceof Type.Library library) {
          Arrays.stream(library.javaClass().getMethods())
              .forEach(method -> methods.add(method.getName()));
          Arrays.stream(library.javaClass().getDeclaredMethods())
              .filter(method -> Modifier.isProtected(method.getModifiers()))
              .forEach(method -> methods.add(method.getName()));
        }
      }
      return new Members(fields, methods);
    }
  }

  private final Set<Variable> globals;
  private final Members members;
  private final Set<String> locals = new HashSet<>();

  Visibility(Set<Variable> globals, Members members, Uses uses) {
    this.globals = globals;
    this.members = members;
    uses.bound().forEach(local -> locals.add(local.name()));
  }

  /** In a field's initial value, Java wants {@code this.} before that field and those after it. */
  void hideFieldsFrom(Stmt.Declare field, TypeDeclaration owner) {
    owner.fields().stream()
        .dropWhile(each -> each.variable() != field.variable())
        .forEach(each -> locals.add(each.variable().name()));
  }

  boolean isGlobal(Variable variable) {
    return globals.contains(variable);
  }

  boolean isHiddenGlobal(Variable variable) {
    return members.fields.contains(variable.name()) && globals.contains(variable);
  }

  boolean isHiddenField(Variable field) {
    return locals.contains(field.name());
  }

  boolean isHiddenFunction(Function function) {
    return members.methods.contains(function.name());
  }
}
