package dev.loopwright.passes.copies;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.runtime.Effect;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the type variables of a library method say about where its operands' objects can go. */
final class TypeVariables {
  private TypeVariables() {}

  /** Whether its result is one of the things that it was given, or lies inside one. */
  static boolean selects(Expr.LibraryCall call) {
    boolean copies =
        LibraryMethods.sharingOf(call) == Effect.Sharing.COPIES
            && LibraryMethods.changedOperand(call) == null;
    return !copies && call.target() != null && isBare(resultOf(call.target().executable()));
  }

  /** Whether the operand is taken as one thing, of which the method knows nothing. */
  static boolean isElement(Expr.LibraryCall call, Expr operand) {
    return operand != call.receiver() && call.target() != null && isBare(declared(call, operand));
  }

  /** Whether the operand's declared type lets the method keep any of it. */
  static boolean isGeneric(Expr.LibraryCall call, Expr operand) {
    return call.target() == null
        || !variablesIn(declared(call, operand), new HashSet<>()).isEmpty();
  }

  /** Whether objects of the operand can get into the result. */
  static boolean contributes(Expr.LibraryCall call, Expr operand) {
    if (call.target() == null || operand == call.receiver()) {
      return true;
    }
    Executable method = call.target().executable();
    Set<TypeVariable<?>> inResult =
        method instanceof Method
            ? variablesIn(resultOf(method), new HashSet<>())
            : Set.of(method.getDeclaringClass().getTypeParameters());
    return !Collections.disjoint(inResult, variablesIn(declared(call, operand), new HashSet<>()));
  }

  private static java.lang.reflect.Type resultOf(Executable executable) {
    return executable instanceof Method method
        ? method.getGenericReturnType()
        : executable.getDeclaringClass();
  }

  private static java.lang.reflect.Type declared(Expr.LibraryCall call, Expr operand) {
    int position = 0;
    while (call.arguments().get(position) != operand) {
      position++;
    }
    return requireNonNull(call.target()).parameterType(position);
  }

  private static boolean isBare(java.lang.reflect.Type type) {
    return type instanceof TypeVariable<?> variable && variable.getBounds()[0] == Object.class;
  }

  private static Set<TypeVariable<?>> variablesIn(
      java.lang.reflect.Type type, Set<TypeVariable<?>> found) {
    List<java.lang.reflect.Type> parts = new ArrayList<>();
    if (type instanceof TypeVariable<?> variable && found.add(variable)) {
      Collections.addAll(parts, variable.getBounds());
    } else if (type instanceof ParameterizedType generic) {
      Collections.addAll(parts, generic.getActualTypeArguments());
    } else if (type instanceof WildcardType wildcard) {
      Collections.addAll(parts, wildcard.getUpperBounds());
    } else if (type instanceof GenericArrayType array) {
      parts.add(array.getGenericComponentType());
    }
    parts.forEach(part -> variablesIn(part, found));
    return found;
  }
}
