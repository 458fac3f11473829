package dev.loopwright.passes.representation;

import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.idioms.JavaContainers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A type at one place in the program, with a node for each of its parts. Places between which
 * values flow are joined, and then get one representation.
 */
final class Shape {
  /** The type as the front end gave it, without aliases or null. */
  final Type type;

  final List<Shape> parts;

  /** What it is called in the source, the most telling name first. */
  final List<String> names = new ArrayList<>(0);

  /** For a tuple: what its items are called. */
  final Map<Integer, String> itemNames = new HashMap<>(0);

  /** For a tuple: the variables that it is made of. */
  final Map<Integer, String> givenNames = new HashMap<>(0);

  boolean changes;
  boolean changesAtFront;

  /** Whether code that cannot be changed relies on its type. */
  boolean fixed;

  /**
   * A value that passes through a type parameter must look the same on both sides, so such a shape
   * is fixed, as is all that it meets.
   */
  private final boolean isGeneric;

  private Shape leader = this;
  private int refusals;

  private Shape(Type type, List<Shape> parts) {
    this.type = type;
    this.parts = parts;
    isGeneric =
        type instanceof Type.Parameter
            || (type instanceof Type.User && !parts.isEmpty())
            || parts.stream().anyMatch(part -> part.isGeneric);
  }

  static Shape of(Type given) {
    Type type = given.underlying();
    Type unboxed = RuntimeTypes.unboxedElement(type);
    Shape shape =
        new Shape(
            type,
            (unboxed == null ? type.parts() : List.of(unboxed)).stream().map(Shape::of).toList());
    if (given.current().withoutNull() instanceof Type.Alias alias
        && RuntimeTypes.isTuple(type)
        && alias.name().split(" ", -1).length == type.parts().size()) {
      Arrays.stream(alias.name().split(" "))
          .forEach(name -> shape.itemNames.put(shape.itemNames.size(), name));
    }
    if (shape.isGeneric) {
      shape.fix();
    }
    return shape;
  }

  /**
   * Whether anything in a value of this type has a choice of representations, or could hold what
   * has.
   */
  static boolean matters(Type type) {
    return !type.underlying().parts().isEmpty()
        || RuntimeTypes.unboxedElement(type.underlying()) != null;
  }

  Shape find() {
    Shape root = this;
    while (root.leader != root) {
      root.leader = root.leader.leader;
      root = root.leader;
    }
    return root;
  }

  /**
   * Notes what a variable or function with this shape is called, and so what its elements might be.
   */
  void name(String name) {
    find().names.add(name);
    if (parts.size() == 1 && name.length() > 3 && name.endsWith("s")) {
      part(0).name(name.replaceFirst("ies$", "ys").replaceFirst("s$", ""));
    }
  }

  Shape part(int index) {
    return find().parts.get(index).find();
  }

  void join(Shape other) {
    Shape first = find();
    Shape second = other.find();
    if (first == second || (first.parts.isEmpty() && second.parts.isEmpty())) {
      return;
    } else if (first.isGeneric || second.isGeneric || !first.isLike(second)) {
      first.fix();
      second.fix();
      return;
    }
    second.leader = first;
    first.changes |= second.changes;
    first.changesAtFront |= second.changesAtFront;
    second.names.stream().limit(Math.max(0, 8 - first.names.size())).forEach(first.names::add);
    second.itemNames.forEach(first.itemNames::putIfAbsent);
    second.givenNames.forEach(first.givenNames::putIfAbsent);
    for (int i = 0; i < first.parts.size(); i++) {
      first.parts.get(i).join(second.parts.get(i));
    }
    if (second.fixed) {
      first.fix();
    }
  }

  private boolean isLike(Shape other) {
    if (type instanceof Type.Library own && other.type instanceof Type.Library theirs) {
      return parts.size() == other.parts.size()
          && (own.javaClass() == theirs.javaClass()
              || (JavaContainers.isPlainList(own) && JavaContainers.isPlainList(theirs)));
    }
    return parts.size() == other.parts.size() && type.getClass() == other.type.getClass();
  }

  void fix() {
    Shape root = find();
    if (!root.fixed) {
      root.fixed = true;
      root.changes = true;
      root.parts.forEach(Shape::fix);
    }
  }

  Representation representation(Purpose purpose) {
    Shape root = find();
    List<Representation> candidates =
        root.fixed || root.parts.isEmpty()
            ? List.of(Representation.ORIGINAL)
            : Representation.candidatesFor(root.type, root.changesAtFront, purpose);

    return candidates.get(Math.min(root.refusals, candidates.size() - 1));
  }

  /** Goes on to the next representation. */
  void refuse() {
    find().refusals++;
  }
}
