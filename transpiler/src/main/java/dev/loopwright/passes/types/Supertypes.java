package dev.loopwright.passes.types;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Relates our types to their supertypes and to Java's reflected types. */
public final class Supertypes {
  private Supertypes() {}

  /** The type as an instance of a library class, with that class's type arguments, or null. */
  public static Type.@Nullable Library viewAs(Type type, Class<?> wanted) {
    Type seen = type.underlying();
    if (seen instanceof Type.Library library) {
      return viewLibraryAs(library, wanted);
    }
    if (seen instanceof Type.User user) {
      if (user.declaration().kind() == TypeDeclaration.Kind.ENUM) {
        return viewLibraryAs(Type.of(Enum.class, user), wanted);
      }
      for (Type supertype : user.lineage()) {
        Type.Library view = supertype instanceof Type.Library ? viewAs(supertype, wanted) : null;
        if (view != null) {
          return view;
        }
      }
    }
    if (seen instanceof Type.Primitive primitive) {
      return primitive == Type.Primitive.VOID
          ? null
          : viewLibraryAs(new Type.Library(primitive.box(), List.of()), wanted);
    }
    return wanted == Object.class ? (Type.Library) Type.DYNAMIC : null;
  }

  private static Type.@Nullable Library viewLibraryAs(Type.Library type, Class<?> wanted) {
    Class<?> own = type.javaClass();
    if (own == wanted) {
      return type;
    }
    if (!wanted.isAssignableFrom(own)) {
      return null;
    }
    if (wanted.getTypeParameters().length == 0) {
      return new Type.Library(wanted, List.of());
    }
    List<java.lang.reflect.Type> parents = new ArrayList<>(List.of(own.getGenericInterfaces()));
    if (own.getGenericSuperclass() != null) {
      parents.add(own.getGenericSuperclass());
    }
    for (java.lang.reflect.Type parent : parents) {
      if (wanted.isAssignableFrom(erasure(parent))
          && from(parent, argumentsOf(type)) instanceof Type.Library library) {
        return viewLibraryAs(library, wanted);
      }
    }
    return null;
  }

  static Map<TypeVariable<?>, Type> argumentsOf(Type.Library type) {
    Map<TypeVariable<?>, Type> bindings = new HashMap<>();
    TypeVariable<?>[] variables = type.javaClass().getTypeParameters();
    for (int i = 0; i < Math.min(variables.length, type.arguments().size()); i++) {
      bindings.put(variables[i], type.arguments().get(i));
    }
    return bindings;
  }

  /** Our type for a reflected one. A type variable that is not bound is dynamic. */
  static Type from(java.lang.reflect.Type reflected, Map<TypeVariable<?>, Type> bindings) {
    if (reflected instanceof TypeVariable<?> variable) {
      return bindings.getOrDefault(variable, Type.DYNAMIC);
    }
    if (reflected instanceof WildcardType wildcard) {
      return argumentFrom(boundOf(wildcard), bindings);
    }
    if (reflected instanceof GenericArrayType array) {
      return new Type.Array(from(array.getGenericComponentType(), bindings));
    }
    if (reflected instanceof ParameterizedType generic) {
      List<Type> arguments = new ArrayList<>();
      for (java.lang.reflect.Type argument : generic.getActualTypeArguments()) {
        arguments.add(argumentFrom(argument, bindings));
      }
      return new Type.Library(erasure(generic), arguments);
    }
    Type.Primitive unboxed = unboxed(reflected);
    return unboxed == null ? Type.of((Class<?>) reflected) : unboxed.orNull();
  }

  static Type argumentFrom(java.lang.reflect.Type reflected, Map<TypeVariable<?>, Type> bindings) {
    Type.Primitive unboxed = unboxed(reflected);
    return unboxed == null ? from(reflected, bindings) : unboxed;
  }

  private static Type.@Nullable Primitive unboxed(java.lang.reflect.Type reflected) {
    for (Type.Primitive primitive : Type.Primitive.values()) {
      if (primitive.box() == reflected) {
        return primitive;
      }
    }
    return null;
  }

  static java.lang.reflect.Type boundOf(java.lang.reflect.Type reflected) {
    if (!(reflected instanceof WildcardType wildcard)) {
      return reflected;
    }
    java.lang.reflect.Type[] lower = wildcard.getLowerBounds();
    return lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
  }

  static Class<?> erasure(java.lang.reflect.Type reflected) {
    if (reflected instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    if (reflected instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    if (reflected instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    return reflected instanceof Class<?> plain ? plain : erasure(boundOf(reflected));
  }

  /** The type of the elements of an array or an {@code Iterable}, or null. It may be open. */
  public static @Nullable Type elementOf(Type type) {
    if (type.underlying() instanceof Type.Array array) {
      return array.element();
    }
    Type.Library iterable = viewAs(type, Iterable.class);
    if (iterable == null) {
      return null;
    }
    return iterable.arguments().isEmpty() ? Type.DYNAMIC : iterable.arguments().get(0);
  }
}
