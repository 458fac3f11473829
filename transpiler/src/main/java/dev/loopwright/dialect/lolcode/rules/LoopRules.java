package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.runtime.lolcode.Passes;
import dev.loopwright.source.Span;
import java.util.List;

/** What the foreach proposal leaves to the types of a loop's label and condition. */
public final class LoopRules {
  private LoopRules() {}

  /** Takes the condition and the loop's variable, which a condition that is no TROOF must equal. */
  public static Expr holds(Site site, Casts casts) {
    Type type = site.type(0);
    if (type == Types.TROOF) {
      return site.operand(0);
    }
    return Types.varies(type) && !type.equals(Types.NUMERIC)
        ? Exprs.callStatic(site.span(), Passes.class, "holds", site.operand(0), site.operand(1))
        : Logic.compare(casts, true, site.operand(1), site.operand(0));
  }

  /** Takes whether the label is null, and the rest of the loop's condition. */
  public static Expr unlessNull(Site site) {
    Expr isNull = site.operand(0);
    if (isNull instanceof Expr.Literal known) {
      return Boolean.TRUE.equals(known.value())
          ? Exprs.literal(site.span(), false)
          : site.untyped(1);
    }
    return site.untyped(1) instanceof Expr.Literal rest && Boolean.TRUE.equals(rest.value())
        ? Exprs.not(isNull)
        : Exprs.binary(site.span(), Operator.AND, Exprs.not(isNull), site.untyped(1));
  }

  /** Takes the label and IT: the loop's variable is IT only if values go there. */
  public static Expr variable(Site site) {
    Expr label = site.operand(0);
    if (label.type().equals(Type.DYNAMIC)) {
      Expr isEdible = Exprs.callStatic(site.span(), Passes.class, "isEdible", label);
      return Exprs.conditional(site.span(), isEdible, site.operand(1), label);
    }
    return isEdible(label.type().withoutNull()) ? site.operand(1) : label;
  }

  /** The rule for a loop whose shape visits the label itself. */
  public static StatementRule eating(boolean saysEatin) {
    return (site, shape) -> {
      Stmt.Loop loop = (Stmt.Loop) shape;
      Driver.Source source = ((Driver.Each) loop.driver()).sources().get(0);
      Variable element = source.element();
      Expr label = site.typed(source.elements());
      Span span = label.span();
      Type type = label.type();
      Type present = type.withoutNull();
      Expr values;
      if (isEdible(type)) {
        return visit(site, loop, element, label);
      } else if (isEdible(present) && label instanceof Expr.Read) {
        Expr exists = Exprs.isNotNull(label);
        return Stmt.ifThen(
            span, exists, visit(site, loop, element, site.typed(Exprs.cast(label, present))));
      } else if (isEdible(present) || type.equals(Type.DYNAMIC) || (saysEatin && mayBeNull(type))) {
        values = Exprs.callStatic(span, Passes.class, saysEatin ? "eat" : "of", label);
      } else if (saysEatin) {
        return Stmt.evaluate(
            Reachability.POSSIBLE.faultAfter(label, site, Message.NOT_EDIBLE, Types.phrase(type)));
      } else {
        Stmt noValue = new Stmt.Declare(span, element, Exprs.nullValue(span));
        return loop.withDriver(new Driver.Forever())
            .withBody(loop.body().startingWith(List.of(noValue)));
      }
      Slots.escaped(site, label);
      return loop.withDriver(new Driver.Each(element, values));
    };
  }

  /** The loop over what is sure to be a file or a BUKKIT. */
  private static Stmt visit(Site site, Stmt.Loop loop, Variable element, Expr source) {
    Span span = source.span();
    if (source.type().equals(Types.FILE)) {
      return loop.withDriver(new Driver.Each(element, Exprs.callMethod(span, source, "lines")));
    }
    Type contents = Slots.contents(site, source.type());
    String visitor = Slots.visitor(contents);
    if (visitor != null) {
      return loop.withDriver(new Driver.Each(element, Exprs.callMethod(span, source, visitor)));
    }
    Variable slot = Variable.inferred(span, "slot");
    Expr value = Exprs.cast(Exprs.read(span, slot), contents);
    return loop.withDriver(new Driver.Each(slot, Exprs.callMethod(span, source, "values")))
        .withBody(loop.body().startingWith(List.of(new Stmt.Declare(span, element, value))));
  }

  private static boolean isEdible(Type type) {
    return Types.isBukkit(type) || type.equals(Types.FILE);
  }

  private static boolean mayBeNull(Type type) {
    return type.isNullable() || type.equals(Types.YARN);
  }
}
