package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.lodge.Generators;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The ranges of the brace syntax. Their operands are the start, the step, and the stop if there is
 * one.
 */
public final class Ranges {
  private Ranges() {}

  public static Expr generator(Site site) {
    Type type = typeOf(site.operands());
    Expr start = site.operandAs(0, type);
    Expr step = site.operandAs(1, type);
    return site.operandCount() == 2
        ? Exprs.callStatic(site.span(), Generators.class, "endless", start, step)
        : Exprs.callStatic(
            site.span(), Generators.class, "range", start, site.operandAs(2, type), step);
  }

  /** The first value of an endless range. */
  public static Expr start(Site site) {
    return site.operandAs(0, typeOf(site.operands()));
  }

  /** A loop over one range counts, if the range is of whole numbers. */
  public static Stmt loop(Site site, Stmt shape) {
    Stmt.Loop loop = (Stmt.Loop) shape;
    Driver.Count count = (Driver.Count) loop.driver();
    Expr from = site.typed(count.from());
    Expr to = site.typed(count.to());
    Expr step = site.typed(count.step());
    if (typeOf(List.of(from, to, step)) == Types.DOUBLE) {
      return loop.withDriver(
          new Driver.Each(
              count.counter(),
              Exprs.operation(from.span(), "range", Ranges::generator, from, step, to)));
    }
    return loop.withDriver(
        new Driver.Count(
            count.counter(),
            site.convert(from, Types.LONG),
            site.convert(to, Types.LONG),
            site.convert(step, Types.LONG),
            count.mode()));
  }

  /** A generator may be endless, so beside other sources it only has to last as long as they do. */
  public static StatementRule zip(Set<Variable> finite) {
    return (site, shape) -> {
      Stmt.Loop loop = (Stmt.Loop) shape;
      List<Driver.Source> sources = new ArrayList<>();
      List<Driver.Source> leading = new ArrayList<>();
      for (Driver.Source source : ((Driver.Each) loop.driver()).sources()) {
        Driver.Source typed = new Driver.Source(source.element(), site.typed(source.elements()));
        sources.add(typed);
        if (finite.contains(source.element()) || !Kind.GENERATOR.has(typed.elements())) {
          leading.add(typed);
        }
      }
      if (leading.isEmpty() || leading.size() == sources.size()) {
        return loop.withDriver(new Driver.Each(sources, !leading.isEmpty()));
      }
      List<Stmt> opening = new ArrayList<>();
      List<Driver.Source> kept = new ArrayList<>();
      for (Driver.Source source : sources) {
        Span span = source.elements().span();
        Expr elements = source.elements();
        if (leading.stream().anyMatch(each -> each.element() == source.element())) {
          kept.add(new Driver.Source(source.element(), site.once(elements, "source")));
        } else {
          opening.add(
              new Stmt.Declare(
                  span,
                  source.element(),
                  Exprs.callMethod(
                      span,
                      site.once(
                          Exprs.callMethod(span, elements, "iterator"),
                          source.element().name() + " source"),
                      "next")));
        }
      }
      return loop.withDriver(new Driver.Each(kept, true))
          .withBody(loop.body().startingWith(opening));
    };
  }

  private static Type typeOf(List<Expr> bounds) {
    return bounds.stream().anyMatch(each -> each.type() == Types.DOUBLE)
        ? Types.DOUBLE
        : Types.LONG;
  }
}
