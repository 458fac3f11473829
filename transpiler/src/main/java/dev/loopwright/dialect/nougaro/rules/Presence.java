package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.nougaro.Expect;
import dev.loopwright.runtime.nougaro.Marker;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads a variable that may have no value. Such a variable starts out undefined, which its type
 * then records, so it costs a test only where inference cannot rule that out.
 *
 * @param certain whether the variable is known to have a value at this place
 */
public record Presence(String name, boolean certain) implements Rule {
  /** The name of the operation that stands for no value. */
  public static final String NO_VALUE = "no value";

  public static Expr noValue(Span span) {
    return Exprs.operation(span, NO_VALUE, site -> Exprs.cast(undefined(span), Types.UNDEFINED));
  }

  static Expr undefined(Span span) {
    return Exprs.staticField(span, Marker.class, "UNDEFINED");
  }

  /** The variable that an expression simply reads, or null. */
  public static @Nullable Variable variableOf(Expr expr) {
    if (expr instanceof Expr.Operation operation && operation.rule() instanceof Presence) {
      return variableOf(operation.operands().get(0));
    }
    return expr instanceof Expr.Read read ? read.variable() : null;
  }

  @Override
  public Expr apply(Site site) {
    Span span = site.span();
    Expr value = site.operand(0);
    Type assigned = Types.whenAssigned(value.type());
    Expr spelling = Exprs.literal(span, name);
    if (value.type().equals(Types.UNDEFINED)) {
      return Exprs.failure(span, "`" + name + "` is not defined");
    } else if (assigned != null) {
      Expr nullable = Exprs.cast(value, assigned.orNull());
      return Exprs.cast(
          certain ? value : Exprs.callStatic(span, Expect.class, "assigned", nullable, spelling),
          assigned);
    }
    return certain || !value.type().equals(Type.DYNAMIC)
        ? value
        : Exprs.callStatic(span, Expect.class, "defined", value, spelling);
  }

  /** {@code variable ? otherwise}. */
  public static Expr orElse(Site site) {
    Span span = site.span();
    Expr value = site.operand(0);
    Type assigned = Types.whenAssigned(value.type());
    if (value.type().equals(Types.UNDEFINED)) {
      return site.untyped(1);
    } else if (assigned != null) {
      return Exprs.conditional(
          span, Exprs.isNull(value), site.untyped(1), Exprs.cast(value, assigned));
    } else if (value.type().equals(Type.DYNAMIC)) {
      Expr absent = Exprs.binary(span, Operator.EQUAL, value, undefined(span));
      return Exprs.conditional(span, absent, site.untyped(1), value);
    }
    return value;
  }
}
