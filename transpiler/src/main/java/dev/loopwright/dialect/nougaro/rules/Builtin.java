package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A built-in function or constant, of the language or of a standard module.
 *
 * @param fewest the number of arguments it needs, or -1 for a constant
 * @param most the number of arguments it takes, or -1 for any number
 * @param range what is certain of its result
 * @param pure whether calling it changes nothing
 */
public record Builtin(String name, int fewest, int most, Rule rule, Interval range, boolean pure)
    implements Rule, Symbol {
  /** How an argument is passed to the runtime. */
  enum As {
    ANY,
    TEXT,
    STR,
    LIST,
    INDEX,
    WHOLE,
    REAL,
    FLAG;

    Expr pass(Site site, Expr value) {
      return switch (this) {
        case ANY -> value;
        case TEXT -> Coerce.text(value);
        case STR -> Coerce.string(value);
        case LIST -> Coerce.list(site, value);
        case INDEX -> Coerce.index(value);
        case WHOLE -> Coerce.whole(value);
        case REAL -> Coerce.real(value);
        case FLAG -> Coerce.truth(value);
      };
    }
  }

  static Builtin of(String name, int fewest, int most, Rule rule) {
    return new Builtin(name, fewest, most, rule, Interval.ANY, false);
  }

  /** One that is a static method, with an overload for each number of arguments. */
  static Builtin of(String name, int fewest, Class<?> owner, String method, As... parameters) {
    return of(name, fewest, parameters.length, calling(owner, method, parameters));
  }

  static Builtin constant(String name, Rule value) {
    return of(name, -1, -1, value).asPure();
  }

  static Builtin constant(String name, Object value) {
    return constant(name, (Rule) site -> Exprs.literal(site.span(), value));
  }

  static Rule calling(Class<?> owner, String method, As... parameters) {
    return site -> {
      List<Expr> arguments = new ArrayList<>();
      for (int i = 0; i < site.operandCount(); i++) {
        arguments.add(parameters[i].pass(site, site.operand(i)));
      }
      return Exprs.callStatic(site.span(), owner, method, arguments);
    };
  }

  Builtin asPure() {
    return new Builtin(name, fewest, most, rule, range, true);
  }

  Builtin within(long low, long high) {
    return new Builtin(name, fewest, most, rule, Interval.of(low, high), pure);
  }

  public boolean accepts(int arguments) {
    return !isConstant() && fewest <= arguments && (most < 0 || arguments <= most);
  }

  public boolean isConstant() {
    return fewest < 0;
  }

  public Expr call(Span span, List<Expr> arguments) {
    return Exprs.operation(span, name, rule instanceof Arithmetic ? rule : this, arguments);
  }

  @Override
  public Expr apply(Site site) {
    return rule.apply(site);
  }
}
