package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.function.BiFunction;

/** {@code a ? b}, {@code a !? b} and {@code a!}: a union's value, unless it is None or an error. */
public record Fallbacks(Classes classes, Type absent) {
  /** The second operand stands in. */
  public Expr replace(Site site) {
    return resolve(
        site,
        (failure, present) ->
            Exprs.operation(
                site.span(), "?", inner -> Operands.preferably(inner, present), site.untyped(1)));
  }

  /** The function returns the error. */
  public Expr propagate(Site site) {
    return resolve(
        site, (failure, present) -> Exprs.statement(new Stmt.Return(site.span(), failure)));
  }

  private Expr resolve(Site site, BiFunction<Expr, Type, Expr> otherwise) {
    Span span = site.span();
    Expr subject = site.typed(site.once(Operands.value(site, 0), "result"));
    List<Type> failures =
        Types.members(subject.type()).stream().filter(each -> classes.fits(each, absent)).toList();
    List<Type> others =
        Types.members(subject.type()).stream().filter(each -> !failures.contains(each)).toList();
    if (failures.isEmpty() && absent == Types.NONE) {
      site.warn(
          Message.POINTLESS_FALLBACK,
          site.describe(subject.type()),
          "never ",
          site.describe(absent));
      return subject;
    } else if (failures.isEmpty() || others.isEmpty()) {
      throw site.reject(
          Message.POINTLESS_FALLBACK,
          site.describe(subject.type()),
          others.isEmpty() ? "always " : "never ",
          site.describe(absent));
    }
    Expr failed =
        Exprs.chain(
            span,
            Operator.OR,
            failures.stream().map(each -> Unions.test(span, subject, each, failures)).toList());
    Type present = Types.union(others);
    Expr instead = otherwise.apply(Unions.narrow(subject, Types.union(failures)), present);
    return instead instanceof Expr.Sequence leave
        ? Exprs.sequence(
            span,
            List.of(new Stmt.If(span, failed, new Stmt.Block(span, leave.statements()))),
            Unions.narrow(subject, present))
        : Exprs.conditional(span, failed, instead, Unions.narrow(subject, present));
  }
}
