package dev.loopwright.passes.types;

import static dev.loopwright.ast.Type.Special.NEVER;
import static dev.loopwright.ast.Type.Special.NULL;
import static dev.loopwright.ast.Type.Special.UNKNOWN;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins types, and grows open types until they agree. */
final class Lattice {
  /** A type nested deeper than this is one that grows without end. */
  private static final int DEEPEST = 24;

  private static final int MOST_PARTS = 255;

  /** Javac takes minutes over a generic type of a few hundred levels. */
  private static final int DEEPEST_WRITTEN = 64;

  private final TypeRules rules;

  Lattice(TypeRules rules) {
    this.rules = rules;
  }

  boolean isDynamic() {
    return rules.fallback().equals(Type.DYNAMIC);
  }

  /** The type without an open one at its top. */
  static Type settled(Type type) {
    Type current = type.current();
    if (current instanceof Type.OrNull nullable) {
      Type value = settled(nullable.value());
      return value == UNKNOWN ? UNKNOWN : value.orNull();
    }
    return current;
  }

  /** Makes two types the same by growing their open parts, if that is possible. */
  boolean unify(Type left, Type right) {
    return unify(left, right, false) && unify(left, right, true);
  }

  boolean canUnify(Type left, Type right) {
    return unify(left, right, false);
  }

  private boolean unify(Type left, Type right, boolean commit) {
    if (left == right) {
      return true;
    }
    if (left instanceof OpenType first && right instanceof OpenType second) {
      return merge(first, second, commit);
    }
    if (left instanceof OpenType || right instanceof OpenType) {
      OpenType open = (OpenType) (left instanceof OpenType ? left : right);
      Type fixed = left instanceof OpenType ? right : left;
      Type joined = join(open.known(), fixed, commit);
      if (joined == null || !unify(joined, fixed, commit) || isEndless(joined, open, 0)) {
        return false;
      }
      if (commit && joined != UNKNOWN) {
        open.set(joined);
      }
      return true;
    }
    if (!sameShape(left, right)) {
      return false;
    }
    List<Type> leftParts = left.parts();
    List<Type> rightParts = right.parts();
    for (int i = 0; i < leftParts.size(); i++) {
      if (!unify(leftParts.get(i), rightParts.get(i), commit)) {
        return false;
      }
    }
    return true;
  }

  private boolean merge(OpenType first, OpenType second, boolean commit) {
    if (first.root() == second.root()) {
      return true;
    }
    boolean endless = isEndless(first.known(), second, 0) || isEndless(second.known(), first, 0);
    Type joined = endless ? forEndless() : join(first.known(), second.known(), commit);
    if (joined != null && commit) {
      first.mergeWith(second, joined);
    }
    return joined != null;
  }

  static boolean sameShape(Type left, Type right) {
    if (left.getClass() != right.getClass() || left.parts().size() != right.parts().size()) {
      return false;
    }
    if (left instanceof Type.Library library) {
      return right.is(library.javaClass());
    }
    if (left instanceof Type.Alias alias) {
      return alias.name().equals(((Type.Alias) right).name());
    }
    if (left instanceof Type.User user) {
      return user.declaration() == ((Type.User) right).declaration();
    }
    return !left.parts().isEmpty() || left.equals(right);
  }

  @Nullable Type join(Type left, Type right) {
    return join(left, right, true);
  }

  private @Nullable Type join(Type left, Type right, boolean commit) {
    if (left == UNKNOWN || left == NEVER) {
      return right;
    }
    if (right == UNKNOWN || right == NEVER) {
      return left;
    }
    boolean nullable = left instanceof Type.OrNull || right instanceof Type.OrNull;
    if (unify(left.withoutNull(), right.withoutNull(), false)) {
      if (commit) {
        unify(left.withoutNull(), right.withoutNull(), true);
      }
      return nullable ? left.orNull() : left;
    }
    if (left == Type.Primitive.VOID || right == Type.Primitive.VOID) {
      return null;
    }
    Type joined = rules.join(left, right);
    if (joined != null) {
      return joined;
    }
    if (left == NULL || right == NULL) {
      return rules.joinNullable(left, right);
    }
    Type base = left.withoutNull().commonBase(right.withoutNull());
    return base != null && nullable ? base.orNull() : base;
  }

  boolean canGrow(OpenType open, Type type) {
    return join(open.known(), type, false) != null;
  }

  /** Makes an open type hold another type too, if that is possible. */
  boolean grow(OpenType open, Type type) {
    Type joined = join(open.known(), type, true);
    if (joined != null && isEndless(joined, open, 0)) {
      joined = forEndless();
    }
    if (joined != null && joined != UNKNOWN) {
      open.set(joined);
    }
    return joined != null;
  }

  /** Once a value is held dynamically, anything may be stored in it or passed to it. */
  void escape(Type type) {
    for (Type part : type.parts()) {
      if (part instanceof OpenType open && isDynamic()) {
        open.set(Type.DYNAMIC);
      } else {
        escape(part);
      }
    }
  }

  private @Nullable Type forEndless() {
    return isDynamic() ? Type.DYNAMIC : null;
  }

  /** Whether a type is absurdly deep, or contains the open type that is to hold it. */
  static boolean isEndless(Type type, @Nullable OpenType holder, int depth) {
    if (type instanceof OpenType open) {
      return (holder != null && open.root() == holder.root())
          || isEndless(open.peek(), holder, depth);
    }
    for (Type part : type.parts()) {
      // Types that branch at each level double in size, so they get less depth.
      int cost = type.parts().size() > 1 ? 2 : 1;
      if (depth >= DEEPEST || isEndless(part, holder, depth + cost)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has too many parts to write out, as when tuples double it line after line. */
  static boolean isTooLarge(Type type) {
    return partsLeft(type, MOST_PARTS, 0) < 0;
  }

  private static int partsLeft(Type type, int budget, int depth) {
    if (type instanceof OpenType open) {
      return partsLeft(open.peek(), budget, depth);
    }
    int left = budget;
    for (Type part : type.parts()) {
      left = left <= 0 || depth == DEEPEST_WRITTEN ? -1 : partsLeft(part, left - 1, depth + 1);
    }
    return left;
  }
}
