package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.UnsignedLongs;
import dev.loopwright.source.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The types that take part in arithmetic, narrowest first. */
public enum NumberType {
  BYTE(8, Type.Primitive.BYTE),
  UBYTE(8, Unsigned.BYTE.alias("NUMBER ubyte")),
  SHORT(16, Type.Primitive.SHORT),
  USHORT(16, Unsigned.SHORT.alias("NUMBER ushort")),
  CHAR(16, Type.Primitive.CHAR),
  INT(32, Type.Primitive.INT),
  UINT(32, Unsigned.INT.alias("NUMBER uint")),
  LONG(64, Type.Primitive.LONG),
  ULONG(64, Unsigned.LONG.alias("NUMBER ulong")),
  FLOAT(32, Type.Primitive.FLOAT),
  DOUBLE(64, Type.Primitive.DOUBLE);

  private final int bits;

  @SuppressWarnings("ImmutableEnumChecker") // These types have no open parts.
  private final Type type;

  NumberType(int bits, Type type) {
    this.bits = bits;
    this.type = type;
  }

  public static @Nullable NumberType of(Type type) {
    for (NumberType number : values()) {
      if (number.type.equals(type)) {
        return number;
      }
    }
    return null;
  }

  public Type type() {
    return type;
  }

  public int bits() {
    return bits;
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isWhole() {
    return this != FLOAT && this != DOUBLE;
  }

  public boolean isUnsigned() {
    return this == CHAR || type instanceof Type.Alias;
  }

  public long min() {
    return isUnsigned() ? 0 : -1L << (bits - 1);
  }

  /** For {@code ulong}, the largest value that a signed constant can have. */
  public long max() {
    return isUnsigned() && this != ULONG ? (1L << bits) - 1 : ~(-1L << (bits - 1));
  }

  /** Whether a value of this type may be used as one of the other without a conversion. */
  public boolean widensTo(NumberType other) {
    if (this == other) {
      return true;
    } else if (other == CHAR) {
      return this == UBYTE;
    } else if (!other.isWhole()) {
      return this != CHAR && compareTo(other) < 0;
    }
    return isWhole() && this != ULONG && other.min() <= min() && max() <= other.max();
  }

  /** Whether the value is a constant that this type can hold, whatever its own type. */
  public boolean holdsConstant(Expr value) {
    NumberType own = of(value.type());
    if (own == INT || own == LONG || own == CHAR) {
      Long whole = Constants.wholeValueOf(value);
      return whole != null && isWhole() && min() <= whole && whole <= max() && this != CHAR;
    }
    return this == FLOAT && own == DOUBLE && Constants.valueOf(value) != null;
  }

  /** The value, of the given type, as one of this type. What does not fit wraps around. */
  public Expr from(NumberType source, Expr value) {
    Span span = value.span();
    if (source == this) {
      return value;
    } else if (value instanceof Expr.Literal literal
        && literal.value() instanceof Number number
        && !literal.hexadecimal()
        && source != ULONG
        && (source.widensTo(this) || holdsConstant(value))
        && type.representation() instanceof Type.Primitive primitive) {
      return new Expr.Literal(span, Constants.convert(number, primitive), false, type);
    } else if (source == ULONG && !isWhole()) {
      return Exprs.cast(Exprs.callStatic(span, UnsignedLongs.class, "toDouble", value), type);
    } else if (this == ULONG && !source.isWhole()) {
      return Exprs.cast(Exprs.callStatic(span, UnsignedLongs.class, "fromDouble", value), type);
    } else if (source.widensTo(this) || holdsConstant(value)) {
      return Exprs.cast(value, type);
    }
    return wrap(isUnsigned() && !source.isWhole() ? Exprs.cast(value, LONG.type) : value);
  }

  /** A whole number, cut to this type's bits. */
  public Expr wrap(Expr value) {
    Unsigned unsigned = unsigned();
    return Exprs.cast(unsigned == null ? value : unsigned.wrap(value), type);
  }

  /** How it is kept, if Java has no such type. */
  public @Nullable Unsigned unsigned() {
    return switch (this) {
      case UBYTE -> Unsigned.BYTE;
      case USHORT -> Unsigned.SHORT;
      case UINT -> Unsigned.INT;
      case ULONG -> Unsigned.LONG;
      default -> null;
    };
  }
}
