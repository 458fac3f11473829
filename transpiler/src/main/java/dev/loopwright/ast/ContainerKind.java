package dev.loopwright.ast;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts objects by type, so that changing one can show only through others of its kind. */
public final class ContainerKind {
  private ContainerKind() {}

  /** Whether it is a collection, a map, an entry of a map or an array. */
  public static boolean isContainer(Type type) {
    return type.underlying() instanceof Type.Array
        || (type.underlying() instanceof Type.Library library
            && familyOf(library.javaClass()) != null);
  }

  /** The same for all the types under which one object, or a view of it, can be known. */
  public static Type of(Type given) {
    Type type = given.underlying();
    Type unboxed = RuntimeTypes.unboxedElement(type);
    if (unboxed != null) {
      return Type.of(List.class, unboxed);
    } else if (type instanceof Type.Array array) {
      return new Type.Array(of(array.element()));
    } else if (type instanceof Type.Library library) {
      return new Type.Library(
          Objects.requireNonNullElse(familyOf(library.javaClass()), library.javaClass()),
          library.arguments().stream().map(ContainerKind::of).toList());
    }
    return type.lineage().stream()
        .filter(
            above ->
                above instanceof Type.User user
                    && user.declaration().kind() != TypeDeclaration.Kind.INTERFACE)
        .reduce((lower, upper) -> upper)
        .orElse(type);
  }

  /** Whether it keeps its contents in order by their values, so that its keys can never change. */
  public static boolean isKeyed(Type type) {
    return of(type).is(Set.class) || of(type).is(Map.class);
  }

  private static @Nullable Class<?> familyOf(Class<?> own) {
    if (own == Map.Entry.class || Map.class.isAssignableFrom(own)) {
      return Map.class;
    }
    return Set.class.isAssignableFrom(own)
        ? Set.class
        : Collection.class.isAssignableFrom(own) ? List.class : null;
  }
}
