package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Which lists of numbers must hold boxes. Generic code shares its lists with its callers, so those
 * are the lists of each type that a type parameter stands for, if the program has generic lists at
 * all.
 */
public final class Boxing {
  private final Set<Type> boxed;
  private final Set<Type> arguments = new HashSet<>();
  private boolean hasGenericLists;

  /**
   * @param boxed what an earlier translation of the program found
   */
  public Boxing(Set<Type> boxed) {
    this.boxed = boxed;
  }

  /** Notes an {@code object}, in which a list of a type parameter could hide. */
  public void noteObject() {
    hasGenericLists = true;
  }

  public void noteArguments(Collection<Type> types) {
    types.stream().filter(type -> RuntimeTypes.unboxedList(type) != null).forEach(arguments::add);
  }

  /** The types whose lists are known by now to need boxes. */
  public Set<Type> needed() {
    Set<Type> needed = new HashSet<>(boxed);
    needed.addAll(hasGenericLists ? arguments : Set.of());
    return needed;
  }

  /** Whether the program must be translated again, with more boxes. */
  public boolean isOutdated() {
    return !needed().equals(boxed);
  }

  Type listOf(Type element) {
    hasGenericLists |= element instanceof Type.Parameter;
    return Types.list(element, boxed.contains(element) ? null : RuntimeTypes.unboxedList(element));
  }
}
