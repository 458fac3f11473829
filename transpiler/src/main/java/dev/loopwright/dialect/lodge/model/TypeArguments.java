package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Type;
import dev.loopwright.frontend.calls.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Finds the types that type parameters stand for. */
public final class TypeArguments {
  private TypeArguments() {}

  /** Binds each parameter of the pattern to what stands in its place in the actual type. */
  public static void match(Type pattern, Type actual, BiConsumer<Type, Type> bind) {
    List<Type> parts = pattern.parts();
    if (pattern instanceof Type.Parameter) {
      if (actual.current() != Types.NONE && actual.current() != Types.NOTHING) {
        bind.accept(pattern, actual);
      }
    } else if (Kind.UNION.has(pattern)) {
      List<Type> others =
          Types.members(actual.current()).stream().filter(each -> !parts.contains(each)).toList();
      if (!others.isEmpty()) {
        parts.stream()
            .filter(part -> !Generics.parametersIn(List.of(part)).isEmpty())
            .findFirst()
            .ifPresent(part -> match(part, Types.union(others), bind));
      }
    } else {
      for (Type seen : actual.current().lineage()) {
        boolean isAlike =
            pattern instanceof Type.User user
                ? seen instanceof Type.User own && own.declaration() == user.declaration()
                : Kind.of(pattern).has(seen) || Kind.ITERABLE.has(pattern);
        for (int i = 0; isAlike && parts.size() == seen.parts().size() && i < parts.size(); i++) {
          match(parts.get(i), seen.parts().get(i), bind);
        }
      }
    }
  }

  /** What a class's members make of the parameters of a generic interface. */
  static Map<Type, Type> between(ClassInfo candidate, ClassInfo wanted) {
    Map<Type, Type> bindings = new HashMap<>();
    List<Type.Parameter> open = wanted.declaration().typeParameters();
    if (!open.isEmpty()) {
      Map<String, Signature> offered = candidate.publicMethods();
      wanted
          .publicMethods()
          .forEach(
              (key, needed) -> {
                Signature own = offered.get(key);
                if (own != null) {
                  match(typeOf(needed), typeOf(own), bindings::putIfAbsent);
                }
              });
      bindings.keySet().retainAll(open);
      open.forEach(each -> bindings.putIfAbsent(each, each.bound()));
    }
    return bindings;
  }

  static Type.Callable typeOf(Signature method) {
    return new Type.Callable(method.parameterTypes(), method.result());
  }

  /** The type of a method's parameter, for this receiver. */
  public static Type parameter(Type receiver, Signature method, int index) {
    return Generics.substitute(
        method.parameterTypes().get(index), Generics.bindings(receiver, method.function().owner()));
  }
}
