package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns sums into Java. Only their low 8 bits matter, so they are cut down once, at the end. */
final class Arithmetic {
  private final Storage storage;

  Arithmetic(Storage storage) {
    this.storage = storage;
  }

  /** Returns a number whose low 8 bits are the sum. */
  Expr value(Sum sum) {
    Expr total = null;
    for (Sum.Term term : sum.terms()) {
      Expr operand = operand(term.operand());
      if (total == null) {
        total = term.negative() ? Exprs.unary(sum.span(), Operator.NEGATE, operand) : operand;
      } else {
        Operator operator = term.negative() ? Operator.SUBTRACT : Operator.ADD;
        total = Exprs.binary(sum.span(), operator, total, operand);
      }
    }
    return Objects.requireNonNull(total);
  }

  private Expr operand(Sum.Operand operand) {
    if (operand instanceof Sum.Constant constant) {
      return constant.character()
          ? Exprs.literal(constant.span(), (char) constant.value())
          : Exprs.literal(constant.span(), constant.value());
    }
    return operand instanceof Place place
        ? storage.read(place)
        : value(((Sum.Group) operand).sum());
  }

  Expr cell(Sum sum) {
    return Exprs.cast(value(sum), Type.Primitive.BYTE);
  }

  /** Returns the sum as a number from 0 to 255. */
  Expr unsigned(Sum sum) {
    Span span = sum.span();
    if (sum.isConstant() && sum.constantPart() >= 0 && sum.constantPart() <= 0xFF) {
      return Exprs.cast(value(sum), Type.Primitive.INT);
    }
    return Exprs.binary(span, Operator.BIT_AND, value(sum), Exprs.hexadecimal(span, 0xFF));
  }

  /** Adds a sum to a cell or to each cell of an array, or subtracts it. */
  Stmt add(Place target, boolean subtracts, Sum amount, Span span) {
    Sum.Operand whole = new Sum.Group(amount);
    if (storage.isOnTape(target) || !target.shape().isCell()) {
      return storage.add(
          target, value(new Sum(List.of(new Sum.Term(subtracts, whole)), span)), span);
    }
    List<Sum.Term> terms = new ArrayList<>(List.of(new Sum.Term(false, target)));
    if (subtracts || amount.isConstant()) {
      terms.add(new Sum.Term(subtracts, whole));
    } else {
      terms.addAll(amount.terms());
    }
    return storage.set(target, value(new Sum(terms, span)), span);
  }

  /**
   * Tests whether a sum is 0, or is not. A difference, Mastermind's idiom, becomes a comparison.
   */
  Expr test(Sum sum, boolean forZero) {
    Span span = sum.span();
    if (sum.isConstant()) {
      return Exprs.literal(span, ((byte) sum.constantPart() == 0) == forZero);
    }
    Operator operator = forZero ? Operator.EQUAL : Operator.NOT_EQUAL;
    List<Sum.Term> terms = sum.flatTerms();
    if (terms.size() == 2 && !terms.get(0).negative()) {
      Sum left = new Sum(terms.subList(0, 1), span);
      Sum right = new Sum(List.of(terms.get(1).negated()), span);
      return Exprs.binary(span, operator, comparable(left), comparable(right));
    }
    return Exprs.binary(span, operator, comparable(sum), Exprs.literal(span, 0));
  }

  private Expr comparable(Sum sum) {
    boolean fits =
        sum.lonePlace().isPresent()
            || (sum.isConstant() && sum.constantPart() == (byte) sum.constantPart());
    return fits ? value(sum) : cell(sum);
  }
}
