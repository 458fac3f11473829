package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.ListCode;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An enum's constants are Java's; the numbers that 11l gives them are computed from those. */
public final class Enums {
  /** A bare name that several enums have. The type that is wanted there tells which is meant. */
  public record SharedName(String name) implements Lowering {
    @Override
    public Expr apply(ExprBuilder code) {
      return within(code, code.span(), code.site().expected());
    }

    private Expr within(ExprBuilder code, Span span, @Nullable Type wanted) {
      UserType type = wanted == null ? null : code.users().of(wanted.withoutNull());
      Expr constant = type == null ? null : constant(span, type, name);
      if (constant == null) {
        throw new Rejection(span, Message.AMBIGUOUS_CONSTANT, name);
      }
      return constant;
    }
  }

  private Enums() {}

  /** An untyped operand that is compared with a value of some type, with a shared name settled. */
  static Expr against(ExprBuilder code, Expr operand, Type other) {
    return LoweringRule.of(operand) instanceof SharedName shared
        ? shared.within(code, operand.span(), other)
        : operand;
  }

  static Expr constant(Span span, UserType type, int index) {
    return new Expr.EnumConstant(
        span, type.declaration().fields().get(index).variable(), type.type());
  }

  /** The constant of this name, or null. */
  public static @Nullable Expr constant(Span span, UserType type, String name) {
    Variable constant = type.isEnum() ? type.field(name) : null;
    return constant == null ? null : new Expr.EnumConstant(span, constant, type.type());
  }

  static Expr number(ExprBuilder code, UserType type, Expr value) {
    Expr ordinal = code.method(value, "ordinal");
    int first = type.enumValues().get(0);
    return isConsecutive(type)
        ? NumberArithmetic.offset(code, ordinal, first)
        : code.method(table(code, type), "getInt", ordinal);
  }

  public static Expr fromNumber(ExprBuilder code, UserType type, Expr value) {
    List<Expr> constants = new ArrayList<>();
    for (int i = 0; i < type.enumValues().size(); i++) {
      constants.add(constant(code.span(), type, i));
    }
    Expr number = code.convert(value, Types.INT);
    Expr ordinal =
        isConsecutive(type)
            ? NumberArithmetic.offset(code, number, -type.enumValues().get(0))
            : code.call(Elements.class, "index", table(code, type), number);
    return code.method(
        code.cast(ListCode.of(code.span(), type.type(), constants), Types.array(type.type())),
        "get",
        ordinal);
  }

  private static boolean isConsecutive(UserType type) {
    List<Integer> values = type.enumValues();
    return IntStream.range(0, values.size()).allMatch(i -> values.get(i) == values.get(0) + i);
  }

  private static Expr table(ExprBuilder code, UserType type) {
    return code.call(IntList.class, "of", type.enumValues().stream().map(code::literal).toList());
  }

  /** The number that a character or an enum constant stands for; anything else as it is. */
  public static Expr asNumber(ExprBuilder code, Expr value) {
    UserType user = code.users().of(value.type());
    if (user != null && user.isEnum()) {
      return number(code, user, value);
    }
    return value.type() == Types.CHAR ? code.cast(value, Types.INT) : value;
  }
}
