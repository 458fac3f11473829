package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.nougaro.Whole;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.List;

/** Makes the expressions for Nougaro's operators. */
public final class Operations {
  /** The name of the operation that makes a value a condition. */
  public static final String TRUTH = "truth";

  /** The name of the operation that gives None for a call without a result. */
  public static final String OR_NONE = "result";

  private Operations() {}

  public static Expr apply(Span span, String operator, List<Expr> operands) {
    return apply(span, new Arithmetic(operator), operands);
  }

  /** Applies any operator. The ranges matter only if it is an arithmetic one. */
  public static Expr apply(Span span, Arithmetic rule, List<Expr> operands) {
    String operator = rule.operator();
    return switch (operator) {
      case "not" -> Exprs.not(truth(operands.get(0)));
      case "and" -> logical(span, Operator.AND, operands);
      case "or" -> logical(span, Operator.OR, operands);
      case "xor" -> logical(span, Operator.BIT_XOR, operands);
      case "==", "<", "<=", ">", ">=" -> compare(span, List.of(operator), operands);
      case "read", ">>", "!>>" ->
          Exprs.operation(span, operator, Builtins.fileAccess(operator), operands);
      default -> Exprs.operation(span, operator, rule, operands);
    };
  }

  public static Expr compare(Span span, List<String> operators, List<Expr> operands) {
    return Exprs.operation(span, operators.get(0), new Comparison(operators), operands);
  }

  public static Expr truth(Expr value) {
    return Exprs.operation(value.span(), TRUTH, site -> Coerce.truth(site.operand(0)), value);
  }

  public static Expr orNone(Expr call) {
    return Exprs.operation(call.span(), OR_NONE, Coerce::orNone, call);
  }

  public static Expr text(Expr value) {
    return Exprs.operation(value.span(), "str", site -> Coerce.text(site.operand(0)), value);
  }

  public static Expr dynamic(Expr value) {
    return Exprs.operation(
        value.span(), "value", site -> Coerce.dynamic(site, site.operand(0)), value);
  }

  public static Expr constant(Span span, Object value) {
    if (value instanceof BigInteger whole) {
      return whole.bitLength() < Long.SIZE
          ? Coerce.number(span, whole.longValue())
          : unbounded(span, whole);
    }
    return Exprs.literal(span, value);
  }

  /** An int as a {@link Whole}, however small it is. */
  public static Expr unbounded(Span span, BigInteger value) {
    Object spelt = value.bitLength() < Long.SIZE ? value.longValue() : value.toString();
    return Exprs.callStatic(span, Whole.class, "of", Exprs.literal(span, spelt));
  }

  /** Stores a value in a new variable, and returns that. */
  public static Expr keep(Expr value, String name, List<Stmt> out) {
    Variable variable = Variable.widening(value.span(), name);
    out.add(new Stmt.Declare(value.span(), variable, value));
    return Exprs.read(value.span(), variable);
  }

  private static Expr logical(Span span, Operator operator, List<Expr> operands) {
    return Exprs.binary(span, operator, truth(operands.get(0)), truth(operands.get(1)));
  }
}
