package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.nougaro.Compare;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain of comparisons. All its operands are evaluated, and then compared pair by pair. */
public record Comparison(List<String> operators) implements Rule {
  private static final double LARGEST_EXACT = 0x1p53;

  @Override
  public Expr apply(Site site) {
    Expr divided = operators.size() == 1 ? byDivision(site) : null;
    if (divided != null) {
      return divided;
    }
    List<Expr> operands = new ArrayList<>(site.operands());
    if (operators.size() > 1) {
      for (int i = 0; i < operands.size(); i++) {
        String name = i == 0 ? "first" : i == operators.size() ? "last" : "middle";
        operands.set(i, site.once(operands.get(i), name));
      }
    }
    List<Expr> pairs = new ArrayList<>();
    for (int i = 0; i < operators.size(); i++) {
      pairs.add(compare(site, operators.get(i), operands.get(i), operands.get(i + 1)));
    }
    return Exprs.chain(site.span(), Operator.AND, pairs);
  }

  /** {@code d * d <= n} as {@code d <= n / d}, where d is positive and its square may overflow. */
  private @Nullable Expr byDivision(Site site) {
    String operator = operators.get(0);
    Expr limit = site.operands().get(1);
    if ((operator.equals("<=") || operator.equals(">"))
        && limit instanceof Expr.Read
        && limit.type() == Primitive.LONG
        && site.untyped(0) instanceof Expr.Operation product
        && product.rule() instanceof Arithmetic rule
        && rule.operator().equals("*")
        && rule.left().isPositive()
        && rule.right().isPositive()
        && site.operand(0) instanceof Expr.LibraryCall call
        && call.receiver() != null
        && Coerce.longWithin(call.receiver()) instanceof Expr.Read first
        && call.arguments().get(0) instanceof Expr.Read second
        && second.type() == Primitive.LONG) {
      Expr quotient = Exprs.binary(site.span(), Operator.DIVIDE, limit, second);
      return Exprs.binary(site.span(), Operator.infix(operator), first, quotient);
    }
    return null;
  }

  /** The operator that gives the same answer with the operands the other way round. */
  public static String mirrored(String operator) {
    return operator.startsWith("<") ? operator.replace('<', '>') : operator.replace('>', '<');
  }

  private static Expr compare(Site site, String operator, Expr left, Expr right) {
    Span span = site.span();
    Type a = left.type();
    Type b = right.type();
    if (operator.equals("in")) {
      boolean alike =
          Types.isList(b)
              ? Types.elementOf(b).current().equals(a)
                  && (a.equals(Type.STRING) || a == Primitive.LONG || a.equals(Types.WHOLE))
              : a.equals(Type.STRING) && b.equals(a);
      return alike
              && (left.isAtom() || right.isAtom())
              && !hasAssignment(left)
              && !hasAssignment(right)
          ? Exprs.callMethod(span, right, "contains", left)
          : Exprs.callStatic(span, Compare.class, "isIn", left, right);
    }
    Operator java = Operator.infix(operator);
    if (java.isOrdering()
        && (a instanceof Type.OrNull || b instanceof Type.OrNull)
        && Types.isNumber(a.withoutNull())
        && Types.isNumber(b.withoutNull())) {
      return compare(site, operator, Coerce.present(site, left), Coerce.present(site, right));
    } else if (a == Primitive.BOOLEAN && b == a && java.isEquality()) {
      return Exprs.binary(span, java, left, right);
    } else if (Types.isInt(a) && Types.isInt(b)) {
      return compareInts(span, operator, left, right);
    } else if (isExactFloat(left, right) && isExactFloat(right, left)) {
      return Exprs.binary(span, java, left, right);
    } else if (java.isEquality()) {
      Expr equal = equal(span, left, right);
      return java == Operator.EQUAL ? equal : Exprs.not(equal);
    }
    String method =
        switch (java) {
          case LESS -> "less";
          case LESS_OR_EQUAL -> "lessOrEqual";
          case GREATER -> "greater";
          default -> "greaterOrEqual";
        };
    return Exprs.callStatic(span, Compare.class, method, left, right);
  }

  private static boolean hasAssignment(Expr operand) {
    return Trees.anyExpr(operand, part -> part instanceof Expr.Assign);
  }

  /** Whether Java's comparison of this number with the other, as floats, is exact. */
  private static boolean isExactFloat(Expr number, Expr other) {
    return number.type() == Primitive.DOUBLE
        || (number.type() == Primitive.LONG && (isSmallConstant(number) || isSmallConstant(other)));
  }

  private static boolean isSmallConstant(Expr number) {
    return Constants.valueOf(number) instanceof Number value
        && Math.abs(value.doubleValue()) < LARGEST_EXACT;
  }

  private static Expr compareInts(Span span, String operator, Expr left, Expr right) {
    Operator java = Operator.infix(operator);
    boolean withZero = Long.valueOf(0).equals(Constants.wholeValueOf(right));
    Expr measured = ListRules.measuredBy(left);
    if (measured != null && withZero && (java.isEquality() || java == Operator.GREATER)) {
      Expr empty = Exprs.callMethod(span, measured, "isEmpty");
      return java == Operator.EQUAL ? empty : Exprs.not(empty);
    } else if (left.type() instanceof Primitive && right.type() instanceof Primitive) {
      return Exprs.binary(
          span,
          java,
          withZero && java.isEquality() ? plainRemainder(left) : Coerce.index(left),
          Coerce.index(right));
    } else if (left.type() instanceof Primitive && left.isAtom() && right.isAtom()) {
      return compareInts(span, mirrored(operator), right, left);
    } else if (java.isEquality()) {
      String method = right.type() instanceof Primitive ? "is" : "equals";
      Expr equal = MutableWholes.call(span, Coerce.whole(left), method, Coerce.integer(right));
      return java == Operator.EQUAL ? equal : Exprs.not(equal);
    }
    Expr order = MutableWholes.call(span, Coerce.whole(left), "compareTo", Coerce.integer(right));
    return Exprs.binary(span, java, order, Exprs.literal(span, 0));
  }

  /** Whether a remainder is 0 does not depend on which way the division rounds. */
  private static Expr plainRemainder(Expr value) {
    if (value instanceof Expr.LibraryCall call
        && call.owner() == Math.class
        && call.name().equals("floorMod")
        && !Long.valueOf(0).equals(Constants.wholeValueOf(call.arguments().get(1)))) {
      return Exprs.binary(
          call.span(), Operator.REMAINDER, call.arguments().get(0), call.arguments().get(1));
    }
    return Coerce.index(value);
  }

  private static Expr equal(Span span, Expr left, Expr right) {
    if (left.type().equals(Type.STRING) && right.type().equals(Type.STRING)) {
      return Exprs.callMethod(span, left, "equals", right);
    } else if (right instanceof Expr.Literal
        && right.type().equals(Type.STRING)
        && Types.mayBeStr(left.type())) {
      return Exprs.callMethod(span, right, "equals", left);
    } else if (right instanceof Expr.Literal
        && right.type() == Type.Special.NULL
        && !(left.type() instanceof Primitive)) {
      return Exprs.isNull(left);
    }
    return Exprs.callStatic(span, Compare.class, "equal", left, right);
  }
}
