package dev.loopwright.ast;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts types in the place of type parameters. */
public final class Generics {
  private static final Comparator<Type.Parameter> AS_DECLARED =
      Comparator.comparingInt((Type.Parameter each) -> each.span().start())
          .thenComparing(each -> each.span().file().name());

  private Generics() {}

  /** What the type parameters of its class stand for in this type. */
  public static Map<Type, Type> bindings(Type type) {
    Map<Type, Type> bindings = new HashMap<>();
    if (type.underlying() instanceof Type.User user) {
      user.declaration()
          .typeParameters()
          .forEach(each -> bindings.put(each, user.arguments().get(bindings.size())));
    }
    return bindings;
  }

  /** Likewise for the class that declares a member, which may be above the type's own. */
  public static Map<Type, Type> bindings(Type type, @Nullable TypeDeclaration owner) {
    return type.underlying().lineage().stream()
        .filter(each -> each instanceof Type.User user && user.declaration() == owner)
        .findFirst()
        .map(Generics::bindings)
        .orElseGet(HashMap::new);
  }

  public static Type substitute(Type type, Map<Type, Type> bindings) {
    if (bindings.isEmpty() || parametersIn(List.of(type)).isEmpty()) {
      return type;
    }
    Type current = type.current();
    List<Type> parts = current.parts().stream().map(part -> substitute(part, bindings)).toList();
    if (current instanceof Type.User user) {
      return new Type.User(user.declaration(), parts);
    } else if (current instanceof Type.Library library) {
      return new Type.Library(library.javaClass(), parts);
    } else if (current instanceof Type.Alias alias) {
      return new Type.Alias(alias.name(), parts, substitute(alias.keptIn(), bindings));
    } else if (current instanceof Type.Callable) {
      return new Type.Callable(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
    } else if (current instanceof Type.OrNull) {
      return parts.get(0).orNull();
    }
    return current instanceof Type.Array
        ? new Type.Array(parts.get(0))
        : bindings.getOrDefault(current, current);
  }

  /** The type parameters that these types mention, in the order of their declarations. */
  public static Set<Type.Parameter> parametersIn(Collection<Type> types) {
    Set<Type.Parameter> found = new TreeSet<>(AS_DECLARED);
    for (Type type : types) {
      if (type.current() instanceof Type.Parameter parameter) {
        found.add(parameter);
      } else if (!type.current().parts().isEmpty()) {
        found.addAll(parametersIn(type.current().parts()));
      }
    }
    return found;
  }

  /** The type parameters that a function's signature and code mention. */
  public static Set<Type.Parameter> parametersIn(Function function) {
    List<Type> types = new ArrayList<>(List.of(function.result()));
    function.parameters().forEach(each -> types.add(each.type()));
    Trees.forEachExpr(
        function.body(),
        each -> {
          if (!(each.type() instanceof Type.Primitive)) {
            types.add(each.type());
          }
        });
    return parametersIn(types);
  }

  static boolean holdsGenericFunction(Type type) {
    return type.underlying() instanceof Type.Callable
        ? !parametersIn(List.of(type)).isEmpty()
        : type.current().parts().stream().anyMatch(Generics::holdsGenericFunction);
  }
}
