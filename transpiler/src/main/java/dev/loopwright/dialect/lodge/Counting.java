package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.Loops;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;

/** Checks the types of a {@code loop for}, and spells it out where Java's operators will not do. */
record Counting(Operators operators) implements StatementRule {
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
      throw new Rejection(span, "a loop counts with a number or a char, not " + TypeNames.of(type));
    }
    Expr from = site.convert(site.typed(count.from()), type);
    if (type instanceof Type.Primitive
        && to.type() instanceof Type.Primitive
        && step.type() instanceof Type.Primitive) {
      // This only checks the step: a byte's or a char's may be any int, of either sign.
      site.convert(step, ((Type.Primitive) type).promote(Type.Primitive.INT));
      return loop.withDriver(new Driver.Count(count.counter(), from, to, step, count.mode()));
    }
    Expr counter = Exprs.read(span, count.counter());
    Stmt start =
        isNew
            ? new Stmt.Declare(span, count.counter(), from)
            : Stmt.evaluate(Exprs.assign(span, counter, from));
    Stmt advance =
        Stmt.evaluate(
            Exprs.assign(span, counter, operators.binary(span, "+", counter, count.step())));
    return loop.withDriver(new Driver.While(test(counter, count, step)))
        .withSteps(List.of(start), List.of(advance));
  }

  private Expr test(Expr counter, Driver.Count count, Expr step) {
    Span span = counter.span();
    Expr up = operators.binary(span, "<", counter, count.to());
    Expr down = operators.binary(span, ">", counter, count.to());
    if (Constants.valueOf(step) instanceof Number constant && constant.doubleValue() != 0) {
      return constant.doubleValue() > 0 ? up : down;
    }
    Expr countsUp =
        Exprs.callStatic(
            span, Loops.class, "countsUp", Arithmetic.operand(step, NumberType.DOUBLE));
    return Exprs.conditional(span, countsUp, up, down);
  }

  private static Type widest(Site site, Expr from, Expr to, Expr step) {
    Type bounds = Objects.requireNonNullElse(site.join(from.type(), to.type()), from.type());
    return Kind.CHAR.has(bounds)
        ? bounds
        : Objects.requireNonNullElse(site.join(bounds, step.type()), bounds);
  }

  private static Expr number(Expr bound) {
    if (!Arithmetic.isNumber(bound)) {
      throw new Rejection(bound.span(), "expected a number, found " + TypeNames.of(bound.type()));
    }
    return bound;
  }
}
