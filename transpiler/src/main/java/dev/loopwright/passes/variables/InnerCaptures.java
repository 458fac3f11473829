package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the methods of each inner class use of the code around it: variables, and the objects of
 * other classes.
 */
final class InnerCaptures {
  private final Set<Variable> locals = new HashSet<>();
  private final Map<Function, Set<Variable>> ofFunctions = new HashMap<>();
  private final Map<TypeDeclaration, Set<Variable>> ofClasses = new HashMap<>();
  private final Map<TypeDeclaration, Variable> objects = new HashMap<>();

  InnerCaptures(Program program) {
    program.allFunctions().forEach(function -> locals.addAll(Uses.of(function).bound()));
    program.main().parameters().forEach(locals::remove);
    for (Stmt stmt : ModuleMethods.flattened(program.main().body(), new ArrayList<>())) {
      if (stmt instanceof Stmt.Declare global) {
        locals.remove(global.variable());
      }
    }
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Function function : program.allFunctions()) {
        Set<Variable> needed = neededBy(function.body());
        function.parameters().forEach(needed::remove);
        grew |= ofFunctions.computeIfAbsent(function, key -> new LinkedHashSet<>()).addAll(needed);
        grew |= add(function.owner(), needed);
      }
      for (TypeDeclaration type : program.types()) {
        for (Stmt field : type.fields()) {
          grew |= add(type, neededBy(field));
        }
      }
    }
  }

  Set<Variable> of(@Nullable TypeDeclaration type) {
    return ofClasses.getOrDefault(type, Set.of());
  }

  /** The variable that stands for the object of a class. */
  Variable objectOf(TypeDeclaration type) {
    return objects.computeIfAbsent(
        type, key -> Variable.declared(key.span(), "outer " + key.name(), key.type()));
  }

  boolean isObject(Variable variable) {
    return objects.containsValue(variable);
  }

  /** The class in whose method the function is, however deeply nested. */
  static @Nullable TypeDeclaration homeOf(Function function) {
    return function.owner() != null || function.parent() == null
        ? function.owner()
        : homeOf(function.parent());
  }

  private boolean add(@Nullable TypeDeclaration type, Set<Variable> needed) {
    return type != null
        && type.isInner()
        && ofClasses
            .computeIfAbsent(type, key -> new LinkedHashSet<>())
            .addAll(needed.stream().filter(each -> each != objectOf(type)).toList());
  }

  private Set<Variable> neededBy(Stmt code) {
    Uses uses = Uses.of(code);
    Set<Variable> needed = uses.free();
    needed.retainAll(locals);
    Trees.forEachExpr(
        code,
        expr -> {
          if (expr instanceof Expr.This && expr.type() instanceof Type.User user) {
            needed.add(objectOf(user.declaration()));
          }
        });
    for (Function callee : uses.called()) {
      TypeDeclaration home = homeOf(callee);
      if (callee.is(Function.Trait.CONSTRUCTOR)) {
        needed.addAll(of(home));
      } else if (callee.parent() != null) {
        needed.addAll(ofFunctions.getOrDefault(callee, Set.of()));
        if (home != null) {
          needed.add(objectOf(home));
        }
      }
    }
    needed.removeAll(uses.bound());
    return needed;
  }
}
