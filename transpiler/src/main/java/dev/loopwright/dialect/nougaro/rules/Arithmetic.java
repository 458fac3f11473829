package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.runtime.nougaro.Floats;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Maths;
import dev.loopwright.runtime.nougaro.Numbers;
import dev.loopwright.runtime.nougaro.Operators;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An arithmetic operator, with what {@code RangeAnalysis} knows about its operands. The operators
 * {@code negate}, {@code abs} and {@code ~} have one operand, and both ranges are its range.
 */
public record Arithmetic(String operator, Interval left, Interval right) implements Rule {
  private static final Set<String> DIVISIONS = Set.of("/", "//", "%");
  private static final Map<String, String> DYNAMIC_METHODS =
      Map.of(
          "+",
          "add",
          "-",
          "subtract",
          "*",
          "multiply",
          "/",
          "divide",
          "//",
          "floorDivide",
          "%",
          "mod",
          "^",
          "power");

  public Arithmetic(String operator) {
    this(operator, Interval.ANY, Interval.ANY);
  }

  public Interval result() {
    return left.apply(operator, right);
  }

  public boolean isIncrement() {
    return operator.equals("+") || operator.equals("-");
  }

  /** What an increment adds. */
  public Interval step() {
    return operator.equals("+") ? right : right.negate();
  }

  @Override
  public Expr apply(Site site) {
    Expr first = Coerce.present(site, site.operand(0));
    if (DIVISIONS.contains(operator)
        && Types.isNumber(first.type())
        && site.untyped(1) instanceof Expr.Literal divisor
        && Long.valueOf(0).equals(divisor.value())) {
      site.report(Problem.error(site.span(), CoreMessage.DIVISION_BY_ZERO).asLate());
    }
    if (site.operandCount() == 1) {
      return unary(site, first);
    } else if (Types.isList(first.type()) && operator.equals("+")) {
      return ListRules.append(site, first, site.operand(1));
    }
    Expr second =
        first.type().equals(Type.DYNAMIC) ? site.operand(1) : Coerce.present(site, site.operand(1));
    Expr typed = binary(site, first, second);
    return typed != null ? typed : dynamic(site, first, second);
  }

  private Expr unary(Site site, Expr value) {
    Span span = site.span();
    if (Types.isInt(value.type()) || operator.equals("~")) {
      return new IntArithmetic(site, this).unary(value);
    } else if (value.type() == Primitive.DOUBLE) {
      return operator.equals("abs")
          ? Exprs.callStatic(span, Math.class, "abs", value)
          : Exprs.unary(span, Operator.NEGATE, value);
    }
    Class<?> owner = value.type().equals(Types.NUMBER) ? Numbers.class : Operators.class;
    return Exprs.callStatic(span, operator.equals("abs") ? Maths.class : owner, operator, value);
  }

  private @Nullable Expr binary(Site site, Expr first, Expr second) {
    Type a = first.type();
    Type b = second.type();
    if ((Types.isInt(a) && Types.isInt(b)) || !DYNAMIC_METHODS.containsKey(operator)) {
      return new IntArithmetic(site, this).binary(first, second);
    } else if (givesFloat(a, b)) {
      return onFloats(site.span(), first, second);
    } else if (Types.isNumber(a) && Types.isNumber(b)) {
      return onNumbers(site, first, second);
    } else if (a.equals(Type.STRING)
        && operator.equals("+")
        && (b.equals(a) || b.equals(Type.DYNAMIC))) {
      return Exprs.binary(site.span(), Operator.ADD, first, Coerce.string(second));
    } else if (operator.equals("*")
        && Types.isInt(a)
        && (b.equals(Type.STRING) || Types.isList(b))) {
      Expr count = site.once(first, "count");
      return repeat(site.span(), second, count);
    } else if (operator.equals("*")
        && Types.isInt(b)
        && (a.equals(Type.STRING) || Types.isList(a))) {
      return repeat(site.span(), first, second);
    } else if (operator.equals("*") && Types.isList(a) && Types.isList(b)) {
      return ListRules.extend(site, first, second);
    } else if (Types.isList(a)
        && Types.isInt(b)
        && (operator.equals("-") || operator.equals("/"))) {
      String method = operator.equals("-") ? "remove" : "get";
      return Exprs.callStatic(site.span(), Lists.class, method, first, Coerce.index(second));
    }
    return null;
  }

  /** A float with anything gives a float or an error, except that a list takes it in. */
  private boolean givesFloat(Type a, Type b) {
    return (a == Primitive.DOUBLE && (Types.isNumber(b) || b.equals(Type.DYNAMIC)))
        || (b == Primitive.DOUBLE
            && (Types.isNumber(a) || (a.equals(Type.DYNAMIC) && !operator.equals("+"))));
  }

  Expr onNumbers(Site site, Expr first, Expr second) {
    return Exprs.callStatic(
        site.span(),
        Numbers.class,
        method(),
        site.convert(first, Types.NUMBER),
        site.convert(second, Types.NUMBER));
  }

  private String method() {
    return Objects.requireNonNull(DYNAMIC_METHODS.get(operator));
  }

  private static Expr repeat(Span span, Expr repeated, Expr count) {
    List<Expr> listed = ListRules.listedIn(repeated);
    if (listed.size() == 1 && Types.elementOf(repeated.type()).current() == Primitive.BOOLEAN) {
      // The cast keeps the element type open, so that this is undone if it grows.
      return Exprs.cast(
          Exprs.callStatic(span, Lists.class, "flags", listed.get(0), Coerce.index(count)),
          repeated.type());
    }
    Class<?> owner = Types.isList(repeated.type()) ? Lists.class : Strings.class;
    return Exprs.callStatic(span, owner, "repeat", repeated, Coerce.index(count));
  }

  Expr onFloats(Span span, Expr first, Expr second) {
    Expr a = Coerce.real(first);
    Expr b = Coerce.real(second);
    boolean nonZero =
        Constants.valueOf(second) instanceof Number number && number.doubleValue() != 0;
    return switch (operator) {
      case "+", "-", "*" -> Exprs.binary(span, Operator.infix(operator), a, b);
      case "/" ->
          nonZero
              ? Exprs.binary(span, Operator.DIVIDE, a, b)
              : Exprs.callStatic(span, Floats.class, "divide", a, b);
      case "//" -> Exprs.callStatic(span, Floats.class, "floorDiv", a, b);
      case "%" -> Exprs.callStatic(span, Floats.class, "mod", a, b);
      default -> Exprs.callStatic(span, Floats.class, "pow", a, b);
    };
  }

  private Expr dynamic(Site site, Expr first, Expr second) {
    if (Types.isCertain(first.type()) && Types.isCertain(second.type())) {
      boolean joins =
          operator.equals("+")
              && (first.type().equals(Type.STRING) || second.type().equals(Type.STRING));
      site.report(
          Problem.error(
                  site.span(),
                  Message.OPERAND_TYPES,
                  operator,
                  site.describe(first.type()),
                  site.describe(second.type()),
                  joins ? "convert one side, with `str(...)` to join or `int(...)` to add" : "")
              .asLate());
    }
    return Exprs.callStatic(
        site.span(),
        Operators.class,
        method(),
        Coerce.dynamic(site, first),
        Coerce.dynamic(site, second));
  }
}
