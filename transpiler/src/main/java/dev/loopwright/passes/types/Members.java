package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Looks up the public methods and constructors of library classes. */
public final class Members {
  private final Map<List<Object>, List<Executable>> found = new HashMap<>();

  Members() {}

  /** The members of this name, in an order that does not depend on the JVM. */
  List<Executable> named(Class<?> owner, String name) {
    return found.computeIfAbsent(List.of(owner, name), key -> lookUp(owner, name));
  }

  private static List<Executable> lookUp(Class<?> owner, String name) {
    Map<String, Executable> bySignature = new TreeMap<>();
    List<Executable> all = new ArrayList<>();
    if (name.equals(Expr.LibraryCall.NEW)) {
      Collections.addAll(all, owner.getDeclaredConstructors());
      all.removeIf(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0);
    } else {
      List<Method> methods = new ArrayList<>(List.of(owner.getMethods()));
      if (owner.isInterface()) {
        Collections.addAll(methods, Object.class.getMethods());
      }
      for (Method method : methods) {
        if (method.getName().equals(name)) {
          all.add(method);
        }
      }
      if (all.stream().anyMatch(member -> !member.isSynthetic())) {
        all.removeIf(Executable::isSynthetic);
      }
    }
    for (Executable member : all) {
      bySignature.merge(
          Arrays.toString(member.getParameterTypes()),
          member,
          (one, other) ->
              one.getDeclaringClass().isAssignableFrom(other.getDeclaringClass()) ? other : one);
    }
    return List.copyOf(bySignature.values());
  }

  /** The one abstract method of a functional interface, or null for any other class. */
  public static @Nullable Method functionalMethod(Class<?> type) {
    if (!type.isInterface() || type == Iterable.class || type == Comparable.class) {
      return null;
    }
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(
                method ->
                    Modifier.isAbstract(method.getModifiers())
                        && !method.getName().equals("equals"))
            .toList();
    return methods.size() == 1 ? methods.get(0) : null;
  }
}
