package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.lolcode.Lol;
import dev.loopwright.runtime.lolcode.Maths;
import dev.loopwright.runtime.lolcode.Numbars;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The operators that give a TROOF. */
public final class Logic {
  private Logic() {}

  /** {@code BOTH SAEM}, or {@code DIFFRINT}. */
  public static Expr compare(Casts casts, boolean same, Expr left, Expr right) {
    Span span = left.span();
    Type type = left.type();
    if (type.equals(Types.YARN) && right.type().equals(Types.YARN)) {
      Expr equals = Exprs.callMethod(span, left, "equals", right);
      return same ? equals : Exprs.not(equals);
    }
    boolean exact = type == right.type() && (type == Types.NUMBR || type == Types.TROOF);
    if (exact || (right.type() == Types.NOOB && !(type instanceof Type.Primitive))) {
      Operator operator = same ? Operator.EQUAL : Operator.NOT_EQUAL;
      return left instanceof Expr.Literal
          ? Exprs.binary(span, operator, right, left)
          : Exprs.binary(span, operator, left, right);
    }
    Class<?> owner = areNumbars(type, right.type()) ? Numbars.class : Lol.class;
    return Exprs.callStatic(span, owner, same ? "same" : "different", left, right);
  }

  /**
   * LOLCODE's way to order two values: it compares the first with the bigger or smaller of both.
   */
  public static Casts.CastingRule order(boolean same, Arithmetic extreme) {
    return (site, casts) -> {
      if (site.type(0).withoutNull() != Types.NUMBR || site.type(1).withoutNull() != Types.NUMBR) {
        site.typed(extreme.apply(site, casts)); // Reports operands that are no numbers.
        String bigger = same ? "atLeast" : "less";
        String smaller = same ? "atMost" : "greater";
        String method = extreme == Arithmetic.BIGGR ? bigger : smaller;
        Class<?> owner = areNumbars(site.type(0), site.type(1)) ? Numbars.class : Maths.class;
        return Exprs.callStatic(site.span(), owner, method, site.operands());
      }
      Operator whenBigger = same ? Operator.GREATER_OR_EQUAL : Operator.LESS;
      Operator whenSmaller = same ? Operator.LESS_OR_EQUAL : Operator.GREATER;
      // A constant reads better on the right.
      int first = site.operand(0) instanceof Expr.Literal ? 1 : 0;
      Operator operator = (extreme == Arithmetic.BIGGR) == (first == 0) ? whenBigger : whenSmaller;
      return Exprs.binary(
          site.span(),
          operator,
          casts.number(site.operand(first)),
          casts.number(site.operand(1 - first)));
    };
  }

  /** {@code BOTH OF} and {@code ALL OF}. As in lci, NUMBRs are combined bit by bit. */
  public static Expr all(Site site, Casts casts) {
    Span span = site.span();
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < site.operandCount(); i++) {
      operands.add(site.branch(site.untyped(i)));
    }
    if (operands.stream().noneMatch(Logic::mayBeNumbr)) {
      return Exprs.chain(span, Operator.AND, operands.stream().map(Logic::laterTroof).toList());
    }
    if (operands.stream().skip(1).allMatch(Expr::isAtom)) {
      return nonZero(
          Exprs.chain(
              span, Operator.BIT_AND, operands.stream().map(each -> bits(casts, each)).toList()));
    }
    Variable common = Variable.declared(span, "commonBits", Types.NUMBR);
    Expr soFar = Exprs.read(span, common);
    List<Stmt> steps = new ArrayList<>();
    steps.add(new Stmt.Declare(span, common, bits(casts, site.operand(0))));
    for (Expr operand : operands.subList(1, operands.size())) {
      Expr both = Exprs.binary(span, Operator.BIT_AND, soFar, bits(casts, operand));
      steps.add(Stmt.ifThen(span, nonZero(soFar), Stmt.evaluate(Exprs.assign(span, soFar, both))));
    }
    return Exprs.sequence(span, steps, nonZero(soFar));
  }

  /** {@code WON OF}. */
  public static Expr exactlyOne(Site site, Casts casts) {
    Expr left = site.operand(0);
    Expr right = site.operand(1);
    return mayBeNumbr(left) || mayBeNumbr(right)
        ? Exprs.binary(site.span(), Operator.NOT_EQUAL, bits(casts, left), bits(casts, right))
        : Exprs.binary(site.span(), Operator.BIT_XOR, casts.troof(left), casts.troof(right));
  }

  /** Whether a value ends a loop. */
  public static Expr isNull(Site site, Casts casts) {
    Expr value = site.operand(0);
    if (value.type().equals(Types.YARN)) {
      return Exprs.callMethod(site.span(), value, "isEmpty");
    } else if (value.type().withoutNull().equals(Types.YARN)
        || value.type().equals(Type.DYNAMIC)
        || !value.isAtom()) {
      return casts.lol("isNull", value);
    } else if (value.type() instanceof Type.OrNull) {
      return Exprs.isNull(value);
    }
    return Exprs.literal(site.span(), value.type() == Types.NOOB);
  }

  private static Expr laterTroof(Expr value) {
    Rule troof = site -> new Casts(site, Reachability.POSSIBLE).troof(site.operand(0));
    return Exprs.operation(value.span(), "TROOF", troof, value);
  }

  private static Expr bits(Casts casts, Expr value) {
    if (value.type() == Type.Special.NEVER) {
      return value;
    }
    return value.type() == Types.NUMBR || value.type() == Types.TROOF
        ? casts.numbr(value)
        : Exprs.callStatic(value.span(), Lol.class, "bits", value);
  }

  private static Expr nonZero(Expr bits) {
    return Exprs.binary(bits.span(), Operator.NOT_EQUAL, bits, Exprs.literal(bits.span(), 0L));
  }

  private static boolean mayBeNumbr(Expr value) {
    Type type = value.type().withoutNull();
    return type == Types.NUMBR || type.equals(Types.NUMERIC) || type.equals(Type.DYNAMIC);
  }

  /** Whether one is a NUMBAR, and the other a NUMBAR or a NUMBR. */
  private static boolean areNumbars(Type left, Type right) {
    return left == Types.NUMBAR
        ? right == Types.NUMBAR || right == Types.NUMBR
        : left == Types.NUMBR && right == Types.NUMBAR;
  }
}
