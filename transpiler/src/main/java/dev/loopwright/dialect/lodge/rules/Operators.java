package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.TypeArguments;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.rules.ListCode;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.Sets;
import dev.loopwright.runtime.lodge.Values;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses what an operator means from its operands: a class's method, or something built in. */
public final class Operators {
  private static final Map<String, String> ON_SETS =
      Map.of("|", "union", "&", "intersection", "-", "difference", "^", "symmetricDifference");

  private final Classes classes;

  public Operators(Classes classes) {
    this.classes = classes;
  }

  public Expr binary(Span span, String spelling, Expr left, Expr right) {
    String plain = spelling.substring(0, spelling.length() - 1);
    if (!plain.isEmpty() && spelling.endsWith("$")) {
      return Exprs.operation(
          span,
          spelling,
          site -> binary(span, plain, site.untyped(1), site.untyped(0)),
          left,
          right);
    } else if (!plain.isEmpty() && spelling.endsWith("~")) {
      return Exprs.operation(
          span,
          spelling,
          new Broadcast(classes, 0, values -> binary(span, plain, values.get(0), values.get(1))),
          left,
          right);
    }
    String symbol = spelling.equals("==") ? "=" : spelling;
    Rule rule =
        switch (symbol) {
          case "and" -> site -> logical(site, symbol, Operator.AND);
          case "or" -> site -> logical(site, symbol, Operator.OR);
          case "xor" -> site -> logical(site, symbol, Operator.BIT_XOR);
          case "is" -> this::identical;
          case "isnt" -> site -> Exprs.not(identical(site));
          default -> site -> binary(site, symbol);
        };
    return Exprs.operation(span, spelling, rule, left, right);
  }

  public Expr unary(Span span, String symbol, Expr operand) {
    return Exprs.operation(span, symbol, site -> unary(site, symbol), operand);
  }

  private Expr logical(Site site, String symbol, Operator operator) {
    if (classes.usesBraces() && (Kind.CLASS.has(site.type(0)) || Kind.SET.has(site.type(0)))) {
      return binary(site, Kind.SET.has(site.type(0)) ? operator.symbol().substring(0, 1) : symbol);
    }
    Expr left = site.operandAs(0, Types.BOOL);
    return Exprs.binary(site.span(), operator, left, site.operandAs(1, Types.BOOL));
  }

  private Expr identical(Site site) {
    return Comparisons.identical(site, Operands.value(site, 0), Operands.value(site, 1), classes);
  }

  private Expr unary(Site site, String symbol) {
    Span span = site.span();
    Expr value = Unions.bounded(site, site.operand(0));
    Signature method = classes.method(value.type(), ClassInfo.unary(symbol));
    if (method != null) {
      return Exprs.call(span, value, method.function(), List.of());
    } else if (symbol.equals("not")) {
      return Exprs.not(site.convert(value, Types.BOOL));
    } else if (symbol.equals("#")) {
      return Exprs.callStatic(span, Values.class, "hash", value);
    } else if (Arithmetic.isNumber(value)) {
      return Arithmetic.unary(site, symbol, value);
    }
    throw Types.members(value.type()).contains(Types.NONE)
        ? Unions.mayBeNone(site, value)
        : site.mismatch();
  }

  private Expr binary(Site site, String symbol) {
    Expr left = Unions.bounded(site, site.operand(0));
    Signature own = classes.method(left.type(), symbol);
    Expr right = Unions.bounded(site, site.operand(1, hintForRight(left, own)));
    Expr custom = operatorMethod(site, symbol, left, right);
    Operator comparison = Comparisons.OPERATORS.get(symbol);
    if (custom != null) {
      return custom;
    } else if (comparison == null || !comparison.isEquality()) {
      for (Expr operand : List.of(left, right)) {
        if (Kind.UNION.has(operand) && Types.members(operand.type()).contains(Types.NONE)) {
          throw Unions.mayBeNone(site, operand);
        }
      }
      if (Kind.UNION.has(left) && Types.members(left.type()).stream().allMatch(Kind.CLASS::has)) {
        return Unions.dispatch(site, symbol, inner -> binary(inner, symbol), false);
      }
    }
    if (comparison != null) {
      return Comparisons.compare(site, comparison, left, right, classes);
    }
    return Arithmetic.isNumber(left) && Arithmetic.isNumber(right)
        ? Arithmetic.binary(site, symbol, left, right)
        : onContainers(site, symbol, left, right);
  }

  /** A literal on the right takes its element types from what it is compared or joined with. */
  private static @Nullable Type hintForRight(Expr left, @Nullable Signature method) {
    if (method != null) {
      return TypeArguments.parameter(left.type(), method, 0);
    }
    return Kind.TUPLE.has(left) && !Types.mentions(left.type(), Kind.UNION::has)
        ? null
        : left.type();
  }

  private @Nullable Expr operatorMethod(Site site, String symbol, Expr left, Expr right) {
    if (!Kind.CLASS.has(left) && !Kind.CLASS.has(right)) {
      return null;
    }
    Expr direct = call(site, symbol, left, right, false);
    if (direct == null) {
      direct = call(site, OperatorMethods.REVERSE + symbol, left, right, true);
    }
    if (direct != null) {
      return direct;
    }
    // `=` and `<` are enough to give a class all six comparisons.
    Expr derived =
        switch (symbol) {
          case "!=" -> call(site, "=", left, right, false);
          case ">", "<=" -> call(site, "<", left, right, true);
          case ">=" -> call(site, "<", left, right, false);
          case "<" -> call(site, ">", left, right, true);
          default -> null;
        };
    return derived == null || symbol.equals(">") || symbol.equals("<")
        ? derived
        : Exprs.not(derived);
  }

  private @Nullable Expr call(Site site, String key, Expr left, Expr right, boolean reversed) {
    Signature method = classes.method((reversed ? right : left).type(), key);
    if (method == null
        || !site.converts(
            reversed ? left : right,
            TypeArguments.parameter((reversed ? right : left).type(), method, 0))) {
      return null;
    }
    if (!reversed) {
      return Exprs.call(site.span(), left, method.function(), List.of(right));
    }
    return Exprs.call(site.span(), right, method.function(), List.of(site.once(left, "left")));
  }

  private Expr onContainers(Site site, String symbol, Expr left, Expr right) {
    Span span = site.span();
    Kind kind = Kind.of(left.type());
    boolean alike = left.type().equals(right.type());
    if (symbol.equals("+") && isText(left) && isText(right)) {
      return Exprs.binary(span, Operator.ADD, Texts.of(left), Texts.of(right));
    } else if (symbol.equals("+") && (kind == Kind.STRING || Kind.STRING.has(right))) {
      Type other = kind == Kind.STRING ? right.type() : left.type();
      throw site.reject(
          Message.TEXT_PLUS_OTHER,
          site.describe(Type.STRING),
          site.describe(other),
          classes.usesBraces() ? "->Str" : ":str");
    } else if (symbol.equals("*") && kind == Kind.STRING) {
      return Exprs.callStatic(span, Text.class, "repeat", left, Operands.position(site, 1));
    } else if (kind == Kind.LIST && symbol.equals(alike ? "+" : "*")) {
      return Exprs.cast(
          alike
              ? Exprs.callStatic(span, Lists.class, "concat", left, right)
              : repeat(left, Operands.position(site, 1)),
          left.type());
    } else if (kind == Kind.SET && alike && ON_SETS.containsKey(symbol)) {
      return Exprs.cast(
          Exprs.callStatic(span, Sets.class, ON_SETS.get(symbol), left, right), left.type());
    }
    if (kind == Kind.BOOL && alike && Set.of("&", "|", "^").contains(symbol)) {
      return Exprs.binary(span, Operator.infix(symbol), left, right);
    }
    throw site.mismatch();
  }

  private static Expr repeat(Expr list, Expr count) {
    List<Expr> values = ListCode.writtenValues(list);
    if (values == null || values.size() != 1 || !(values.get(0) instanceof Expr.Literal value)) {
      return Exprs.callStatic(list.span(), Lists.class, "repeat", list, count);
    }
    return Containers.isUnboxed(list.type())
        ? Objects.requireNonNull(ListCode.filled(list.span(), count, value))
        : Exprs.callStatic(list.span(), Lists.class, "filled", count, value)
            .withTypeArguments(Types.element(list.type()));
  }

  private static boolean isText(Expr value) {
    return Kind.STRING.has(value) || Kind.CHAR.has(value);
  }
}
