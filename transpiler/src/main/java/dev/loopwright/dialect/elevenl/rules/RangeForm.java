package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.isText;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.elevenl.Ranges;
import dev.loopwright.source.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A range. Its operands are its start, its end if it has one, and its step if it has one. */
public record RangeForm(boolean excludesStart, End end, boolean stepped) implements Lowering {
  /** Whether the end belongs to the range. */
  public enum End {
    INCLUDED,
    EXCLUDED,
    /** It is left out, and the operand says how far it is from the start. */
    AT_LENGTH,
    NONE
  }

  /** A range's first value, end and step, typed; the ends have one type. */
  public record Bounds(Expr first, @Nullable Expr end, Expr step) {
    public Type type() {
      return first.type();
    }
  }

  /** Whether it holds all that lies between its operands. */
  boolean isBetweenOperands() {
    return !stepped && end != End.AT_LENGTH;
  }

  public Bounds bounds(ExprBuilder code, List<Expr> operands) {
    Expr first = bound(code, operands.get(0));
    Expr last = end == End.NONE ? null : bound(code, operands.get(1));
    if (last != null && end == End.AT_LENGTH) {
      first = code.site().once(first, "start");
      last = Arithmetic.apply(code, "+", first, last);
    }
    Expr step = stepped ? code.value(operands.get(operands.size() - 1)) : code.literal(1);
    Type type = first.type();
    if (last != null && (type != CHAR || last.type() != CHAR)) {
      type = Numerics.promote(type, last.type());
    }
    if (Numerics.isFloating(step.type())) {
      type = DOUBLE;
    }
    first = code.convert(first, type);
    return new Bounds(
        excludesStart ? NumberArithmetic.offset(code, first, 1) : first,
        last == null ? null : code.convert(last, type),
        step);
  }

  private static Expr bound(ExprBuilder code, Expr operand) {
    Expr value = code.value(operand);
    Expr bound = isText(value.type()) ? Texts.toChar(code, value) : Enums.asNumber(code, value);
    if (bound.type() != CHAR && !Numerics.isNumber(bound.type())) {
      throw new Rejection(operand.span(), Message.RANGE_BOUND_TYPE, code.describe(value));
    }
    return bound;
  }

  @Override
  public Expr apply(ExprBuilder code) {
    Bounds bounds = bounds(code, code.site().operands());
    Expr last = bounds.end;
    Type type = bounds.type();
    if (type == INT || last == null) {
      return asRange(code, bounds);
    } else if (type.representation() == LONG) {
      Expr end = this.end == End.INCLUDED ? last : beforeEnd(code, last, bounds.step);
      Expr step = code.convert(bounds.step, LONG);
      return code.cast(code.call(Ranges.class, "longs", bounds.first, end, step), array(type));
    } else if (type == CHAR && !stepped) {
      Expr end = this.end == End.INCLUDED ? last : NumberArithmetic.offset(code, last, -1);
      return code.call(Ranges.class, "chars", bounds.first, end);
    } else if (Numerics.isFloating(type)) {
      return code.call(
          Ranges.class,
          "doubles",
          bounds.first,
          last,
          bounds.step,
          code.literal(end == End.INCLUDED));
    }
    Expr numbers = Sequences.asList(code, asRange(code, bounds));
    return Sequences.map(
        code,
        numbers,
        code.lambda("n", INT, n -> type == CHAR ? code.cast(n, CHAR) : code.convert(n, type)));
  }

  private static Expr beforeEnd(ExprBuilder code, Expr end, Expr step) {
    Long known = Numerics.literalValue(step);
    return known != null
        ? NumberArithmetic.offset(code, end, -Long.signum(known))
        : code.binary(Operator.SUBTRACT, end, code.call(Long.class, "signum", step));
  }

  /** The runtime's range of ints, which is also what slices take. */
  public Expr asRange(ExprBuilder code, Bounds bounds) {
    Expr first = code.convert(bounds.first, INT);
    String factory = end == End.INCLUDED ? "closed" : "until";
    Expr range =
        bounds.end == null
            ? code.call(Range.class, "from", first)
            : code.call(Range.class, factory, first, code.convert(bounds.end, INT));
    return stepped ? code.method(range, "step", code.convert(bounds.step, INT)) : range;
  }

  /** An untyped operand that must be a range of places. */
  public static Expr places(ExprBuilder code, Expr operand) {
    return LoweringRule.of(operand) instanceof RangeForm range
        ? range.asRange(code, range.bounds(code, LoweringRule.operands(operand)))
        : code.convert(code.value(operand), RANGE);
  }
}
