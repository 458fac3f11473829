package dev.loopwright.ast;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a value. Types are compared with {@code equals}. */
@SuppressWarnings("ClassInitializationDeadlock") // The list of dialects initialises it first.
public sealed interface Type {
  Type STRING = new Library(String.class, List.of());

  /** The type of what really changes type at run time: any boxed value, or null. */
  Type DYNAMIC = new Library(Object.class, List.of());

  /** The type for a class without type arguments, a primitive or an array of either. */
  static Type of(Class<?> javaClass) {
    for (Primitive primitive : Primitive.values()) {
      if (primitive.javaClass == javaClass) {
        return primitive;
      }
    }
    return javaClass.isArray()
        ? new Array(of(javaClass.getComponentType()))
        : new Library(javaClass, List.of());
  }

  static Library of(Class<?> javaClass, Type first, Type... more) {
    List<Type> arguments = new ArrayList<>(List.of(first));
    arguments.addAll(List.of(more));
    return new Library(javaClass, arguments);
  }

  /** The type that holds this one's values and null. */
  default Type orNull() {
    return this instanceof OrNull || this == Special.NULL || equals(DYNAMIC)
        ? this
        : new OrNull(this);
  }

  /** The type of its values other than null. */
  default Type withoutNull() {
    return this;
  }

  /** Whether it is the type of null, or has null among its values by {@link #orNull}. */
  default boolean isNullable() {
    return this instanceof OrNull || this == Special.NULL;
  }

  /** What an {@link Open} type stands for so far; any other type is itself. */
  default Type current() {
    return this;
  }

  /** The type that Java sees, without aliases. */
  default Type representation() {
    return this;
  }

  /** The type that Java sees, as if it could not be null. */
  default Type underlying() {
    return current().representation().withoutNull();
  }

  /** The type and, for one of the program's own, all that it declares above it, nearest first. */
  default List<Type> lineage() {
    List<Type> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof User user) {
        user.declaration.supertypes().stream()
            .map(above -> Generics.substitute(above, Generics.bindings(user)))
            .filter(above -> !all.contains(above))
            .forEach(all::add);
      } else if (all.get(i) instanceof Parameter parameter && parameter.bound instanceof User) {
        all.add(parameter.bound);
      }
    }
    return all;
  }

  /** The nearest type of the program's own that both this and the other are, or null. */
  default @Nullable Type commonBase(Type other) {
    List<Type> theirs = other.lineage();
    return lineage().stream()
        .filter(type -> type instanceof User && theirs.contains(type))
        .findFirst()
        .orElse(null);
  }

  /** The types this one is made of, which may be {@link Open}. */
  default List<Type> parts() {
    return List.of();
  }

  /** Whether this is the given library class, with any type arguments. */
  default boolean is(Class<?> javaClass) {
    return this instanceof Library library && library.javaClass == javaClass;
  }

  private static boolean same(List<Type> left, List<Type> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!left.get(i).current().equals(right.get(i).current())) {
        return false;
      }
    }
    return true;
  }

  /** Java's primitive types. As type arguments they stand for their boxes. */
  enum Primitive implements Type {
    BOOLEAN(boolean.class, Boolean.class),
    BYTE(byte.class, Byte.class),
    SHORT(short.class, Short.class),
    CHAR(char.class, Character.class),
    INT(int.class, Integer.class),
    LONG(long.class, Long.class),
    FLOAT(float.class, Float.class),
    DOUBLE(double.class, Double.class),
    VOID(void.class, Void.class);

    private final Class<?> javaClass;
    private final Class<?> box;

    Primitive(Class<?> javaClass, Class<?> box) {
      this.javaClass = javaClass;
      this.box = box;
    }

    public Class<?> javaClass() {
      return javaClass;
    }

    public Class<?> box() {
      return box;
    }

    public boolean isNumeric() {
      return this != BOOLEAN && this != VOID;
    }

    public boolean isIntegral() {
      return isNumeric() && this != FLOAT && this != DOUBLE;
    }

    /** Whether Java converts this type to the other without a cast. */
    public boolean widensTo(Primitive other) {
      return this == other
          || (isNumeric() && other.isNumeric() && other != CHAR && compareTo(other) < 0);
    }

    /** The type in which Java computes with this type and the other. */
    public Primitive promote(Primitive other) {
      Primitive wider = compareTo(other) > 0 ? this : other;
      return wider.compareTo(INT) < 0 ? INT : wider;
    }
  }

  /** Types that no variable has in the end. */
  enum Special implements Type {
    /** Inference has not seen the expression. */
    UNTYPED,
    /** Inference has learnt nothing yet. Rules meet it only as a part of another type. */
    UNKNOWN,
    /** The type of the null literal. */
    NULL,
    /** The type of an expression that jumps away or throws. */
    NEVER
  }

  /** A class of the JDK or of the runtime library. */
  record Library(Class<?> javaClass, List<Type> arguments) implements Type {
    public Type argument(int index) {
      return arguments.get(index).current();
    }

    @Override
    public List<Type> parts() {
      return arguments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Library library
          && library.javaClass == javaClass
          && same(arguments, library.arguments);
    }

    @Override
    public int hashCode() {
      return javaClass.getName().hashCode();
    }
  }

  /** A Java array. */
  record Array(Type element) implements Type {
    @Override
    public List<Type> parts() {
      return List.of(element);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Array array && same(parts(), array.parts());
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  /** A value or null; a box, where the value is primitive. {@link Expr.Cast} unwraps it. */
  record OrNull(Type value) implements Type {
    @Override
    public Type withoutNull() {
      return value.current().withoutNull();
    }

    @Override
    public Type representation() {
      return value.current().representation().orNull();
    }

    @Override
    public List<Type> parts() {
      return List.of(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OrNull nullable && same(parts(), nullable.parts());
    }

    @Override
    public int hashCode() {
      return 2;
    }
  }

  /**
   * A type that the dialect tells apart from the one Java keeps it in: an unsigned number in an
   * {@code int}, a union in an {@code Object}. Operators and library calls see the representation;
   * a {@link Expr.Cast} to or from it costs nothing and does not show in the Java.
   */
  record Alias(String name, List<Type> arguments, Type keptIn) implements Type {
    public Alias(String name, Type keptIn) {
      this(name, List.of(), keptIn);
    }

    @Override
    public Type representation() {
      return keptIn.current().representation();
    }

    @Override
    public List<Type> parts() {
      return arguments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Alias alias
          && alias.name.equals(name)
          && same(arguments, alias.arguments);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** A function as a value. The Java has the nearest functional interface. */
  record Callable(List<Type> parameters, Type result) implements Type {
    @Override
    public List<Type> parts() {
      List<Type> parts = new ArrayList<>(parameters);
      parts.add(result);
      return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Callable callable && same(parts(), callable.parts());
    }

    @Override
    public int hashCode() {
      return 3 + parameters.size();
    }
  }

  /** A class, interface or enum of the program, with one argument for each type parameter. */
  record User(TypeDeclaration declaration, List<Type> arguments) implements Type {
    @Override
    public List<Type> parts() {
      return arguments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof User user
          && user.declaration == declaration
          && same(arguments, user.arguments);
    }

    @Override
    public int hashCode() {
      return declaration.span().hashCode();
    }
  }

  /** A type parameter of a generic class or function, known by the place that declares it. */
  record Parameter(Span span, Type bound) implements Type {
    public String name() {
      return span.text();
    }
  }

  /**
   * A type that grows to hold whatever is converted to it, such as the element type of a list that
   * starts empty. It occurs only as a part of another type; see {@link Site#open}.
   */
  non-sealed interface Open extends Type {
    @Override
    Type current();
  }
}
