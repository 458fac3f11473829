package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.runtime.collections.Deque;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The types that follow from the representations being tried in one round, and those that were
 * found not to do.
 */
final class Choices {
  final Records records;
  final Set<Shape> refused = new LinkedHashSet<>();
  private final Purpose purpose;
  private final Map<Shape, Optional<Type>> types = new HashMap<>();

  Choices(Program program) {
    purpose = program.purpose();
    records = new Records(program.main().span());
  }

  Representation of(Shape shape) {
    return shape.representation(purpose);
  }

  void refuse(Shape shape) {
    if (of(shape) != Representation.ORIGINAL) {
      refused.add(shape.find());
    }
  }

  /** For a value that the runtime prints, compares or copies. */
  void refuseUnlessOriginal(Shape shape) {
    if (!of(shape).looksOriginal()) {
      refuse(shape);
    }
    shape.find().parts.forEach(this::refuseUnlessOriginal);
  }

  /** The type that a place has now, given the one that it had. */
  Type typeOf(@Nullable Shape shape, Type original) {
    Type changed = shape == null ? null : changedType(shape.find());
    if (changed == null) {
      return original;
    }
    Type own =
        original.underlying().is(ArrayList.class) && changed.is(List.class)
            ? new Type.Library(ArrayList.class, changed.parts())
            : changed;
    return original.current().representation().isNullable() ? own.orNull() : own;
  }

  /** Null if it is still what it was. */
  private @Nullable Type changedType(Shape shape) {
    Optional<Type> known = types.get(shape);
    if (known == null) {
      known = Optional.ofNullable(build(shape));
      types.put(shape, known);
    }
    return known.orElse(null);
  }

  private List<Type> partsOf(Shape shape) {
    List<Type> originals =
        shape.type.parts().isEmpty()
            ? List.of(JavaContainers.element(shape.type))
            : shape.type.parts();
    return IntStream.range(0, shape.parts.size())
        .mapToObj(i -> typeOf(shape.part(i), originals.get(i).current()))
        .toList();
  }

  Function constructorOf(Shape tuple) {
    return records.constructorFor(tuple.find(), partsOf(tuple.find()));
  }

  private @Nullable Type build(Shape shape) {
    if (shape.parts.isEmpty() || shape.fixed) {
      return null;
    }
    List<Type> parts = partsOf(shape);
    if (!isPossible(shape, parts.get(0))) {
      refuse(shape);
    }
    return switch (of(shape)) {
      case ARRAY -> new Type.Array(parts.get(0));
      case QUEUE ->
          new Type.Library(purpose == Purpose.SINGLE_FILE ? ArrayDeque.class : Deque.class, parts);
      case BOXED -> new Type.Library(List.class, parts);
      case HASHED -> JavaContainers.hashed(parts.size() == 1 ? Set.class : Map.class, parts);
      case SORTED -> JavaContainers.sorted(parts);
      case RECORD -> requireNonNull(constructorOf(shape).owner()).type();
      case ORIGINAL ->
          shape.parts.stream().allMatch(part -> changedType(part.find()) == null)
              ? null
              : withParts(shape, parts);
    };
  }

  private @Nullable Type withParts(Shape shape, List<Type> parts) {
    if (shape.type instanceof Type.Library library) {
      return new Type.Library(
          library.is(ArrayList.class) ? List.class : library.javaClass(), parts);
    } else if (shape.type instanceof Type.Callable) {
      return new Type.Callable(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
    }
    shape.parts.forEach(this::refuse);
    return null;
  }

  private boolean isPossible(Shape shape, Type first) {
    return switch (of(shape)) {
      case ARRAY -> canFillAnArray(first);
      case QUEUE -> purpose != Purpose.SINGLE_FILE || JavaContainers.isNeverNull(first);
      case HASHED -> isHashable(shape.part(0), shape.type.parts().get(0).current());
      case SORTED -> JavaContainers.isOrdinary(first);
      default -> true;
    };
  }

  /** Java has no arrays of generic types. */
  private static boolean canFillAnArray(Type element) {
    return element.underlying() instanceof Type.Array inner
        ? canFillAnArray(inner.element())
        : element.underlying().parts().isEmpty() && !element.equals(Type.DYNAMIC);
  }

  /** Whether two keys are equal by {@code equals} just when neither comes before the other. */
  private boolean isHashable(Shape key, Type type) {
    if (key.parts.isEmpty()) {
      return JavaContainers.isOrdinary(type)
          || (type instanceof Type.User user
              && user.declaration().kind() == TypeDeclaration.Kind.ENUM);
    } else if (of(key) == Representation.ARRAY || of(key) == Representation.QUEUE) {
      refuse(key);
    }
    return !type.isNullable()
        && (RuntimeTypes.isTuple(key.type) || ContainerKind.of(key.type).is(List.class))
        && IntStream.range(0, key.parts.size())
            .allMatch(
                i ->
                    isHashable(
                        key.part(i),
                        key.type.parts().isEmpty()
                            ? JavaContainers.element(key.type)
                            : key.type.parts().get(i).current()));
  }
}
