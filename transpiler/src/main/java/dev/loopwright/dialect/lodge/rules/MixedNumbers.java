package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.lodge.Nums;
import dev.loopwright.source.Span;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Arithmetic on unions of numbers, which {@link Nums} does in 64 bits. */
final class MixedNumbers {
  private MixedNumbers() {}

  /** The result in the types that the operands' own would give: two ints make an int. */
  static Expr result(Expr computed, Expr left, Expr right) {
    Span span = computed.span();
    Set<NumberType> types = EnumSet.noneOf(NumberType.class);
    for (Type first : Types.members(left.type())) {
      for (Type second : Types.members(right.type())) {
        types.add(common(number(first, left, right), number(second, right, left)));
      }
    }
    if (types.stream().map(NumberType::isWhole).distinct().count() == 1) {
      return Exprs.callMethod(span, computed, Collections.max(types).spelling() + "Value");
    }
    boolean keepsInt = types.contains(NumberType.INT) && !types.contains(NumberType.LONG);
    boolean keepsFloat = types.contains(NumberType.FLOAT) && !types.contains(NumberType.DOUBLE);
    Expr result = keepsInt ? Exprs.callStatic(span, Nums.class, "wholeAsInt", computed) : computed;
    result = keepsFloat ? Exprs.callStatic(span, Nums.class, "fractionAsFloat", result) : result;
    Type whole = keepsInt ? Types.INT : Types.LONG;
    return Exprs.cast(
        result, Types.union(List.of(whole, keepsFloat ? Type.Primitive.FLOAT : Types.DOUBLE)));
  }

  private static NumberType common(NumberType first, NumberType second) {
    for (NumberType type : List.of(NumberType.INT, NumberType.LONG, NumberType.FLOAT)) {
      if (first.widensTo(type) && second.widensTo(type)) {
        return type;
      }
    }
    return NumberType.DOUBLE;
  }

  /** The type of one member of an operand. A decimal constant goes along with a {@code float}. */
  private static NumberType number(Type type, Expr operand, Expr other) {
    if (NumberType.FLOAT.holdsConstant(operand)
        && other.type().parts().contains(Type.Primitive.FLOAT)) {
      return NumberType.FLOAT;
    }
    return Objects.requireNonNull(NumberType.of(type));
  }
}
