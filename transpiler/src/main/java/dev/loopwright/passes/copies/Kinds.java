package dev.loopwright.passes.copies;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Numbers the kinds of object that can change, and finds those that a value of some type consists
 * of.
 */
final class Kinds {

  private final ValueSemantics values;
  private final Map<Type, Integer> numbers = new HashMap<>();
  private final Map<Type, BitSet> within = new HashMap<>();
  private final Map<Type, List<TypeDeclaration>> families = new HashMap<>();

  Kinds(Program program, ValueSemantics values) {

    this.values = values;
    program
        .types()
        .forEach(
            type ->
                families
                    .computeIfAbsent(ContainerKind.of(type.type()), key -> new ArrayList<>())
                    .add(type));
  }

  int numberOf(Type type) {
    return numbers.computeIfAbsent(ContainerKind.of(type), key -> numbers.size());
  }

  /** Whether storing a value of this type must copy anything. */
  boolean matter(Type type) {
    return !(type instanceof Type.Primitive) && !of(type).isEmpty();
  }

  /**
   * The kinds of the value and of all that it holds by value. The caller must not change the set.
   */
  BitSet of(Type type) {
    BitSet kinds = within.get(type.underlying());
    if (kinds == null) {
      kinds = new BitSet();
      for (Type part : closure(type)) {
        kinds.set(numberOf(part), kinds.get(numberOf(part)) || canChange(part));
      }
      within.put(type.underlying(), kinds);
    }
    return kinds;
  }

  /** The kinds of what the value holds, at any depth. */
  BitSet inside(Type type) {
    BitSet kinds = new BitSet();
    partsOf(type).forEach(part -> kinds.or(of(part)));
    return kinds;
  }

  /** The copied classes whose objects a value of this type can hold, or be. */
  Set<TypeDeclaration> classesIn(Type type) {
    Set<TypeDeclaration> classes = new LinkedHashSet<>();
    closure(type).stream().filter(this::canChange).forEach(part -> classes.addAll(familyOf(part)));
    return classes;
  }

  /** The classes that share a base class with this type, in the program's order. */
  List<TypeDeclaration> familyOf(Type type) {
    return families.getOrDefault(ContainerKind.of(type), List.of());
  }

  /** Whether some class of its family is shared, so that an object may have several owners. */
  boolean mayBeShared(Type type) {
    return !familyOf(type).stream().allMatch(values::isCopied);
  }

  private Set<Type> closure(Type whole) {
    Set<Type> all = new LinkedHashSet<>();
    Deque<Type> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Type type = open.remove().underlying();
      if (all.add(type)) {
        open.addAll(partsOf(type));
      }
    }
    return all;
  }

  private boolean canChange(Type type) {
    return type.underlying() instanceof Type.User user
        ? values.isCopied(user.declaration())
        : ContainerKind.isContainer(type) && !(type.underlying() instanceof Type.Array);
  }

  private List<Type> partsOf(Type given) {
    Type type = given.underlying();
    if (!(type instanceof Type.User)) {
      return type instanceof Type.Library ? type.parts() : List.of();
    }
    return !canChange(type)
        ? List.of()
        : familyOf(type).stream()
            .flatMap(member -> member.fields().stream())
            .map(Stmt.Declare::variable)
            .filter(Variable::ownsValue)
            .map(Variable::type)
            .toList();
  }
}
