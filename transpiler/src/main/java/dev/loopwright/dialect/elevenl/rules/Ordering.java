package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.contents;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.elevenl.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Tells the runtime what it cannot see in a boxed value: that a {@code Long} is a UInt64. */
public final class Ordering {
  private Ordering() {}

  /** Whether the type is UInt64, or a container with one somewhere inside. */
  public static boolean holdsUnsigned(Type type) {
    return holds(type, UINT64::equals);
  }

  /** Whether there is a float in it, so that Java's {@code equals} is not {@code ==}. */
  public static boolean holdsFloats(Type type) {
    return holds(type, Numerics::isFloating);
  }

  private static boolean holds(Type type, Predicate<Type> test) {
    Type present = type.withoutNull();
    return test.test(present) || contents(present).stream().anyMatch(part -> holds(part, test));
  }

  /** The arguments of a call that orders such values, followed by a comparator if it needs one. */
  public static Expr[] arguments(ExprBuilder code, Type ordered, Expr... arguments) {
    List<Expr> all = new ArrayList<>(List.of(arguments));
    if (holdsUnsigned(ordered)) {
      all.add(
          code.lambda(
              List.of("a", "b"),
              List.of(ordered, ordered),
              pair -> compare(code, pair.get(0), pair.get(1))));
    }
    return all.toArray(new Expr[0]);
  }

  /** An int with the sign of the order in which two values of one type are sorted. */
  static Expr compare(ExprBuilder code, Expr left, Expr right) {
    return left.type().equals(UINT64)
        ? code.call(Long.class, "compareUnsigned", left, right)
        : code.call(
            Values.class, "compare", Numerics.signed(code, left), Numerics.signed(code, right));
  }
}
