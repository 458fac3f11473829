package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.nougaro.Expect;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.runtime.nougaro.Whole;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** Makes a typed value into what an operation needs, checking at run time if it may not be. */
public final class Coerce {
  private Coerce() {}

  public static Expr number(Span span, long value) {
    return Exprs.literal(span, value);
  }

  /** Whether a condition with this value holds. */
  static Expr truth(Expr value) {
    Span span = value.span();
    Type type = value.type();
    if (type == Primitive.BOOLEAN) {
      return value;
    } else if (type == Primitive.LONG || type == Primitive.DOUBLE) {
      return Exprs.binary(span, Operator.NOT_EQUAL, value, Exprs.literal(span, 0));
    } else if (type.equals(Types.WHOLE)) {
      return Exprs.not(Exprs.callMethod(span, value, "is", number(span, 0)));
    } else if (type.equals(Type.STRING) || Types.isList(type)) {
      return Exprs.not(Exprs.callMethod(span, value, "isEmpty"));
    }
    return Exprs.callStatic(span, Values.class, "isTrue", value);
  }

  /** An int as the nearest {@code long}. */
  static Expr index(Expr value) {
    Span span = value.span();
    if (value.type() == Primitive.BOOLEAN) {
      return value instanceof Expr.Literal literal
          ? number(span, Boolean.TRUE.equals(literal.value()) ? 1 : 0)
          : Exprs.conditional(span, value, number(span, 1), number(span, 0));
    } else if (value.type().equals(Types.WHOLE)) {
      return Exprs.callMethod(span, value, "clamped");
    }
    return value.type() == Primitive.LONG ? value : expect("index", value);
  }

  /** An int as an index into a list or a str. */
  static Expr position(Expr value) {
    return value.type() == Primitive.INT ? value : index(wrapping(value));
  }

  /** An index that is never negative, as the {@code int} that Java's own lists take. */
  public static Rule naturalIndex(Interval range) {
    return site -> {
      Expr index = site.operand(0);
      if (index.type() != Primitive.LONG) {
        return index;
      }
      return range.isWithin(Interval.of(Primitive.INT))
          ? Exprs.cast(index, Primitive.INT)
          : Exprs.callStatic(site.span(), Math.class, "toIntExact", index);
    };
  }

  static Expr whole(Expr value) {
    if (value.type().equals(Types.WHOLE)) {
      return value;
    }
    return Types.isInt(value.type())
        ? Exprs.callStatic(value.span(), Whole.class, "of", index(value))
        : expect("whole", value);
  }

  /** An int as a {@code long} or a {@link Whole}, whichever it is nearer to being. */
  static Expr integer(Expr value) {
    return value.type() instanceof Primitive && Types.isInt(value.type())
        ? index(value)
        : whole(value);
  }

  /** A number as a {@code double}. */
  static Expr real(Expr value) {
    if (value.type().equals(Types.WHOLE) || value.type().equals(Types.NUMBER)) {
      return Exprs.callMethod(value.span(), value, "doubleValue");
    } else if (Types.isInt(value.type())) {
      return Exprs.cast(index(value), Primitive.DOUBLE);
    }
    return value.type() == Primitive.DOUBLE ? value : expect("number", value);
  }

  /** A value that must be a str. */
  static Expr string(Expr value) {
    return value.type().equals(Type.STRING) ? value : expect("text", value);
  }

  /** Any value, as {@code print} shows it. */
  public static Expr text(Expr value) {
    if (value.type().equals(Type.STRING)) {
      return value;
    }
    return printsItself(value.type())
        ? Exprs.callStatic(value.span(), String.class, "valueOf", value)
        : Exprs.callStatic(value.span(), Values.class, "str", value);
  }

  /** Whether Java spells values of this type as Nougaro does. */
  static boolean printsItself(Type type) {
    return type == Primitive.LONG
        || type.equals(Type.STRING)
        || type.equals(Types.WHOLE)
        || type instanceof Type.User;
  }

  /** A value that must be a list, typed. */
  public static Expr list(Site site, Expr value) {
    Expr present = present(site, value);
    return Types.isList(present.type())
        ? present
        : site.typed(expect("list", dynamic(site, value)));
  }

  /** A value that must not be None, typed. */
  public static Expr present(Site site, Expr value) {
    if (value.type() == Type.Special.NULL) {
      // This yields no type, so a variable that later proves to hold more leaves no trace.
      Expr failure = Exprs.failure(site.span(), "this operation does not work on None");
      return site.typed(Exprs.after(site.span(), value, failure));
    }
    if (!(value.type() instanceof Type.OrNull)) {
      return value;
    }
    // Java itself refuses to use a null, except that it would join one to a string.
    Type type = value.type().withoutNull();
    return site.typed(
        Exprs.cast(type.equals(Type.STRING) ? expect("notNone", value) : value, type));
  }

  /** A value for code that may keep it or change it without knowing its type. */
  public static Expr dynamic(Site site, Expr value) {
    return site.convert(value, Type.DYNAMIC);
  }

  /** None, after a call that yields nothing; any other value as it is. */
  static Expr orNone(Site site) {
    Expr value = site.operand(0);
    if (value.type() == Primitive.INT) {
      return Exprs.cast(value, Primitive.LONG);
    }
    return value.type() != Primitive.VOID || site.isUnused() ? value : Exprs.nullAfter(value);
  }

  private static Expr expect(String method, Expr value) {
    return Exprs.callStatic(value.span(), Expect.class, method, value);
  }

  /**
   * A typed sum of a {@code long} and a small constant in Java's own arithmetic, for where a result
   * that wraps around does no harm: as an index, it is out of range either way. Else as it is.
   */
  static Expr wrapping(Expr sum) {
    if (sum instanceof Expr.LibraryCall call
        && call.receiver() != null
        && (call.name().equals("plus") || call.name().equals("minus"))) {
      Expr left = longWithin(call.receiver());
      Long right = Constants.wholeValueOf(call.arguments().get(0));
      if (left != null && right != null && right == right.shortValue()) {
        Operator operator = call.name().equals("plus") ? Operator.ADD : Operator.SUBTRACT;
        return new Expr.Binary(sum.span(), operator, left, call.arguments().get(0), Primitive.LONG);
      }
    }
    return sum;
  }

  /** The {@code long} from which a typed expression makes a {@link Whole}, or null. */
  static @Nullable Expr longWithin(Expr whole) {
    return whole instanceof Expr.LibraryCall call
            && call.owner() == Whole.class
            && call.arguments().get(0).type() == Primitive.LONG
        ? call.arguments().get(0)
        : null;
  }
}
