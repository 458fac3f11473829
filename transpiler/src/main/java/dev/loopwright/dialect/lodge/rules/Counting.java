package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.rules.SpelledOutCount;
import dev.loopwright.runtime.Loops;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.Objects;

/** Checks the types of a {@code loop for}, and spells it out where Java's operators will not do. */
public record Counting(Operators operators) implements StatementRule {
  @Override
  public Stmt apply(Site site, Stmt shape) {
    Stmt.Loop loop = (Stmt.Loop) shape;
    Driver.Count count = (Driver.Count) loop.driver();
    Span span = count.counter().span();
    boolean isNew = count.mode() == Driver.Count.Mode.LIVE;
    Expr to = number(site.typed(count.to()));
    Expr step = number(site.typed(count.step()));
    Type type = count.counter().type();
    if (!isNew) {
      type = site.typed(Exprs.read(span, count.counter())).type();
    } else if (!count.counter().isDeclared()) {
      type = widest(site, number(site.typed(count.from())), to, step);
    }
    if (NumberType.of(type) == null && !Types.isMixedNumber(type)) {
      throw new Rejection(span, Message.COUNTER_TYPE, site.describe(type));
    }
    Expr from = site.convert(site.typed(count.from()), type);
    if (type instanceof Type.Primitive
        && to.type() instanceof Type.Primitive
        && step.type() instanceof Type.Primitive) {
      // This only checks the step: a byte's or a char's may be any int, of either sign.
      site.convert(step, ((Type.Primitive) type).promote(Type.Primitive.INT));
      return loop.withDriver(new Driver.Count(count.counter(), from, to, step, count.mode()));
    }
    Stmt start =
        isNew
            ? new Stmt.Declare(span, count.counter(), from)
            : Stmt.assign(span, count.counter(), from);
    return spelledOut(loop, count, start, step);
  }

  private Stmt spelledOut(Stmt.Loop loop, Driver.Count count, Stmt start, Expr step) {
    Span span = start.span();
    var spelled =
        new SpelledOutCount(
            count.counter(),
            start,
            (symbol, left, right) -> operators.binary(span, symbol, left, right));
    int direction =
        Constants.valueOf(step) instanceof Number constant
            ? (int) Math.signum(constant.doubleValue())
            : 0;
    Expr countsUp =
        Exprs.callStatic(
            span, Loops.class, "countsUp", Arithmetic.operand(step, NumberType.DOUBLE));
    spelled.stopAt(count.to(), false, direction, countsUp);
    Expr counter = spelled.counter();
    return spelled.stepping(
        loop, Exprs.assign(span, counter, operators.binary(span, "+", counter, count.step())));
  }

  private static Type widest(Site site, Expr from, Expr to, Expr step) {
    Type bounds = Objects.requireNonNullElse(site.join(from.type(), to.type()), from.type());
    return Kind.CHAR.has(bounds)
        ? bounds
        : Objects.requireNonNullElse(site.join(bounds, step.type()), bounds);
  }

  private static Expr number(Expr bound) {
    if (!Arithmetic.isNumber(bound)) {
      throw new Rejection(bound.span(), Message.NUMBER_EXPECTED, TypeNames.of(bound.type()));
    }
    return bound;
  }
}
