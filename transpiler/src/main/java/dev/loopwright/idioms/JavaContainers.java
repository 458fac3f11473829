package dev.loopwright.idioms;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The types that containers can be given, and what Java does with their elements by itself. */
public final class JavaContainers {
  private static final String HASHED = "hashed";
  private static final String SORTED = "sorted";

  private JavaContainers() {}

  /** A {@code Map} or a {@code Set} whose order nothing depends on. */
  public static Type hashed(Class<?> kind, List<Type> parts) {
    return new Type.Alias(HASHED, parts, new Type.Library(kind, parts));
  }

  /** A {@code Map} in the natural order of its keys. */
  public static Type sorted(List<Type> parts) {
    return new Type.Alias(SORTED, parts, new Type.Library(Map.class, parts));
  }

  public static boolean isHashed(Type type) {
    return type.withoutNull() instanceof Type.Alias alias && alias.name().equals(HASHED);
  }

  public static boolean isSorted(Type type) {
    return type.withoutNull() instanceof Type.Alias alias && alias.name().equals(SORTED);
  }

  /** Whether it is one of the two kinds of map above. */
  public static boolean isPlainMap(Type type) {
    return type.underlying().is(Map.class) && (isHashed(type) || isSorted(type));
  }

  public static boolean isArray(Type type) {
    return type.underlying() instanceof Type.Array;
  }

  public static boolean isPlainList(Type type) {
    return type.underlying().is(List.class) || type.underlying().is(ArrayList.class);
  }

  /**
   * The type of the elements of an array or a collection, of a map's keys, or of a range's numbers.
   */
  public static Type element(Type container) {
    Type type = container.underlying();
    return Objects.requireNonNullElse(
        RuntimeTypes.unboxedElement(type),
        type.parts().isEmpty() ? Primitive.INT : type.parts().get(0).current());
  }

  /**
   * Whether Java orders and compares its values as every dialect does. Fractions have NaN and two
   * zeros.
   */
  public static boolean isOrdinary(Type type) {
    return type.equals(Type.STRING)
        || type.is(BigInteger.class)
        || type == Primitive.BOOLEAN
        || (type instanceof Primitive primitive && primitive.isIntegral());
  }

  /** Whether no value of the type can change. */
  public static boolean isImmutable(Type given) {
    Type type = given.underlying();
    return type instanceof Primitive
        || isOrdinary(type)
        || (type instanceof Type.User user
            && (user.declaration().kind() == TypeDeclaration.Kind.ENUM
                || (user.declaration().kind() == TypeDeclaration.Kind.RECORD
                    && user.declaration().fields().stream()
                        .allMatch(field -> isImmutable(field.variable().type())))))
        || (RuntimeTypes.isTuple(type)
            && type.parts().stream().allMatch(JavaContainers::isImmutable));
  }

  /** Whether a value is certain not to be null, as the JDK's own lists and queues demand. */
  public static boolean isPresent(Expr value) {
    return !value.isNull()
        && (isNeverNull(value.type())
            || (value instanceof Expr.Call call && call.function().is(Function.Trait.CONSTRUCTOR)));
  }

  public static boolean isNeverNull(Type given) {
    Type type = given.representation();
    return !type.isNullable()
        && !type.equals(Type.DYNAMIC)
        && !(type instanceof Type.Callable)
        && (!(type instanceof Type.User user)
            || (user.declaration().kind() == TypeDeclaration.Kind.RECORD
                && user.declaration().isHelper()));
  }

  public static Expr length(Expr container) {
    return isArray(container.type())
        ? new Expr.LibraryField(container.span(), null, container, "length", Primitive.INT)
        : Jdk.method(container, "size", Primitive.INT);
  }

  /** A tuple, or the record that stands for it. */
  public static Expr tuple(Type type, List<Expr> items) {
    Span span = items.get(0).span();
    return type instanceof Type.User record
        ? new Expr.Call(span, record.declaration().recordConstructor(), null, items, type)
        : Jdk.generic(span, Tuple.class, "of", type, items);
  }
}
