package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.frontend.rules.SpelledOutCount;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Chooses a loop's driver, once the type of what it runs over is known.
 *
 * @param unpacksPairs whether the body takes each element apart into two names
 */
public record Iteration(UserTypes users, Frame.Loop loop, boolean unpacksPairs)
    implements StatementRule {
  /** {@code L name}, which tests a Bool, counts up to a constant, or goes through a range. */
  public record LoneName(UserTypes users, Frame.Loop loop, boolean constant)
      implements StatementRule {
    @Override
    public Stmt apply(Site site, Stmt shape) {
      Stmt.Loop whole = (Stmt.Loop) shape;
      Expr name = ((Driver.While) whole.driver()).condition();
      Type type = site.typed(name).type();
      boolean number = Numerics.isNumber(type) && type != BOOL;
      if (number && !constant) {
        String text = name.span().text();
        throw new Rejection(name.span(), Message.AMBIGUOUS_LOOP, text);
      } else if (!number && !type.equals(RANGE)) {
        return shape;
      }
      Driver driver = new Driver.Each(Variable.inferred(name.span(), "pass"), name);
      return new Iteration(users, loop, false).apply(site, whole.withDriver(driver));
    }
  }

  @Override
  public Stmt apply(Site site, Stmt shape) {
    ExprBuilder code = new ExprBuilder(site, users);
    Stmt.Loop whole = (Stmt.Loop) shape;
    List<Driver.Source> sources = ((Driver.Each) whole.driver()).sources();
    Driver.Source first = sources.get(0);
    if (sources.size() == 1 && LoweringRule.of(first.elements()) instanceof RangeForm range) {
      return counting(
          code, whole, range.bounds(code, LoweringRule.operands(first.elements())), range.end());
    }
    List<Driver.Source> adapted = new ArrayList<>();
    Map<Variable, Variable> retyped = new HashMap<>();
    for (Driver.Source source : sources) {
      Expr value = code.value(source.elements());
      if (sources.size() == 1 && Numerics.isInteger(value.type())) {
        return counting(code, whole, below(code, value), RangeForm.End.EXCLUDED);
      } else if (sources.size() == 1
          && value.type().equals(STRING)
          && source.element().isByReference()
          && loop.assignsElement) {
        return changingCharacters(code, whole, source, value);
      }
      Driver.Source visited = visiting(code, source.element(), value);
      adapted.add(visited);
      if (visited.element() != source.element()) {
        retyped.put(source.element(), visited.element());
      }
    }
    Stmt.Block body = retyped.isEmpty() ? whole.body() : new Renaming(retyped).block(whole.body());
    return whole.withDriver(new Driver.Each(adapted, false)).withBody(body);
  }

  private static RangeForm.Bounds below(ExprBuilder code, Expr end) {
    Type type = Numerics.promote(end.type(), end.type());
    return new RangeForm.Bounds(
        code.convert(code.literal(0), type), code.convert(end, type), code.literal(1));
  }

  /** A value's elements as Java visits them, which may take another variable than the author's. */
  private Driver.Source visiting(ExprBuilder code, Variable written, Expr value) {
    Expr elements = iterable(code, value);
    if (!written.isByReference()
        && loop.removal == null
        && Sequences.withoutCopy(elements).type().equals(RANGE)) {
      elements = Sequences.withoutCopy(elements);
    }

    Variable element = written;
    if (elements.type() instanceof Type.Alias) {
      // Java sees only the ints of such an array, not that they are Bytes.
      element =
          Variable.declared(element.span(), element.name(), element(elements.type()))
              .setByReference(element.isByReference());
    }
    if (isDict(value.type()) && (unpacksPairs || element.isByReference())) {
      // The entry itself passes a new value on to the dictionary.
      element =
          unpacksPairs
              ? Variable.inferred(element.span(), "entry")
              : element.copy().setByReference(false);
    }
    return new Driver.Source(element, elements);
  }

  private Expr iterable(ExprBuilder code, Expr value) {
    Type type = value.type();
    if (!isList(type) && !isSet(type) && !(isDict(type) && unpacksPairs)) {
      refuseRemoval("a value of type " + code.describe(value));
    }
    if (isText(type)) {
      return code.method(Texts.string(code, value), "toCharArray");
    }
    if (Sequences.isIterator(code, type)) {
      return Sequences.results(code, value);
    }
    return isDict(type) && unpacksPairs
        ? code.method(value, "entrySet")
        : Sequences.asIterable(code, value);
  }

  private void refuseRemoval(String source) {
    if (loop.removal != null) {
      throw new Rejection(loop.removal, Message.NOTHING_TO_REMOVE, source);
    }
  }

  private Stmt counting(
      ExprBuilder code, Stmt.Loop whole, RangeForm.Bounds bounds, RangeForm.End end) {
    refuseRemoval("a range");
    Driver.Source source = ((Driver.Each) whole.driver()).sources().get(0);
    Variable counter = source.element();
    if (counter.isByReference()) {
      // The numbers of a range are no places to refer to.
      Variable plain = counter.copy().setByReference(false);
      Stmt.Block body = new Renaming(Map.of(counter, plain)).block(whole.body());
      return counting(
          code,
          whole.withDriver(new Driver.Each(plain, source.elements())).withBody(body),
          bounds,
          end);
    }
    Type type = bounds.type();
    Expr last = bounds.end();
    boolean inclusive = end == RangeForm.End.INCLUDED;
    if (last != null && !Numerics.isObject(type) && !type.equals(UINT64)) {
      Expr step =
          Numerics.literalValue(bounds.step()) != null || type == CHAR
              ? bounds.step()
              : code.convert(bounds.step(), type.representation());
      if (loop.names.isEmpty()
          && inclusive
          && isOne(bounds.first())
          && isOne(step)
          && !Trees.anyExpr(whole.body(), Expr::isNeighbour)) {
        // `L 1..n` only counts passes, which Java does from 0.
        return whole.withDriver(
            new Driver.Count(
                counter,
                code.convert(code.literal(0), type),
                last,
                step,
                Driver.Count.Mode.EXCLUSIVE));
      }
      Driver.Count.Mode mode =
          inclusive ? Driver.Count.Mode.INCLUSIVE : Driver.Count.Mode.EXCLUSIVE;
      return whole.withDriver(new Driver.Count(counter, bounds.first(), last, step, mode));
    }
    return spelledOut(whole, counter, bounds, inclusive);
  }

  private Stmt spelledOut(
      Stmt.Loop whole, Variable counter, RangeForm.Bounds bounds, boolean inclusive) {
    Span span = whole.span();
    SpelledOutCount.Comparing comparing =
        (symbol, left, right) -> operation(span, new Comparisons(symbol), left, right);
    var count =
        new SpelledOutCount(counter, new Stmt.Declare(span, counter, bounds.first()), comparing);
    Expr step = count.readOnce(bounds.step(), "step");
    if (bounds.end() != null) {
      Long known = Numerics.literalValue(step);
      count.stopAt(
          count.readOnce(bounds.end(), "end"),
          inclusive,
          known == null ? 0 : Long.signum(known),
          comparing.apply(">", step, Exprs.literal(span, 0)));
    }
    return count.stepping(
        whole, operation(span, new Assignments("+", false), count.counter(), step));
  }

  private static boolean isOne(Expr value) {
    return Objects.equals(Numerics.literalValue(value), 1L);
  }

  /**
   * {@code L(&c) text}: the loop changes an array of the characters, which then replaces the text.
   */
  private Stmt changingCharacters(
      ExprBuilder code, Stmt.Loop whole, Driver.Source source, Expr text) {
    Span span = whole.span();
    Variable characters = Variable.inferred(span, "characters");
    Stmt loop = whole.withDriver(new Driver.Each(source.element(), Exprs.read(span, characters)));
    Expr changed = Exprs.callStatic(span, String.class, "valueOf", Exprs.read(span, characters));
    return Stmt.block(
        span,
        new Stmt.Declare(span, characters, code.method(text, "toCharArray")),
        loop,
        Stmt.evaluate(operation(span, new Assignments("", false), source.elements(), changed)));
  }

  private Expr operation(Span span, Lowering meaning, Expr... operands) {
    return Exprs.operation(span, "L", new LoweringRule(meaning, users), operands);
  }
}
