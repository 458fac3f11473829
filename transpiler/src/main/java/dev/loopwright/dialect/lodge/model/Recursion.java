package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Type;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a union that mentions itself is kept in: an {@code Object}. The members are held here and
 * not among the type's parts, so that a walk through those ends.
 */
public final class Recursion implements Type.Open {
  private final String name;
  private final Type type;
  private List<Type> written = List.of();

  /**
   * @param key tells it from other types of that name
   */
  public Recursion(String name, String key) {
    this.name = name;
    type = new Type.Alias(Kind.UNION + " " + key, this);
  }

  public static @Nullable Recursion of(Type type) {
    return type instanceof Type.Alias alias && alias.keptIn() instanceof Recursion recursion
        ? recursion
        : null;
  }

  /** A union of types of which some are still being defined. */
  static Type unionOf(Collection<Type> types) {
    List<String> keys =
        types.stream()
            .map(
                each ->
                    each instanceof Type.Alias alias
                        ? alias.name() + TypeNames.of(each)
                        : TypeNames.of(each))
            .toList();
    Recursion union =
        new Recursion(
            types.stream().map(TypeNames::of).collect(Collectors.joining(" | ", "(", ")")),
            keys.toString());
    union.written = List.copyOf(types);
    return union.type;
  }

  /** Whether the type, or one of its members, has no definition yet. */
  static boolean isUnfinished(Type type) {
    Recursion own = of(type);
    return own != null
        && (own.written.isEmpty() || own.written.stream().anyMatch(Recursion::isUnfinished));
  }

  /** Those that are among the type's parts, however deep. */
  public static Stream<Recursion> in(Type type) {
    return Stream.concat(Stream.ofNullable(of(type)), type.parts().stream().flatMap(Recursion::in));
  }

  /** Gives it its meaning, unless that is itself with no container in between. */
  public boolean define(Type definition) {
    boolean isCircular = isMemberOf(definition);
    written = List.of(isCircular ? Type.DYNAMIC : definition);
    return !isCircular;
  }

  private boolean isMemberOf(Type union) {
    Recursion other = of(union);
    return other == this || (other != null && other.written.stream().anyMatch(this::isMemberOf));
  }

  public Type type() {
    return type;
  }

  String name() {
    return name;
  }

  List<Type> members() {
    return isUnfinished(type) ? List.of(type) : Types.inOrder(written);
  }

  @Override
  public Type current() {
    return Type.DYNAMIC;
  }
}
