package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.FLOAT;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.INT16;
import static dev.loopwright.dialect.elevenl.model.Types.INT32;
import static dev.loopwright.dialect.elevenl.model.Types.INT8;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.UINT16;
import static dev.loopwright.dialect.elevenl.model.Types.UINT32;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import java.util.Map;

/** The constants of the number types, such as {@code Float.infinity} and {@code Int64.size}. */
public final class Limits {
  private static final Map<Type, Integer> SIZES =
      Map.ofEntries(
          Map.entry(BOOL, 1),
          Map.entry(BYTE, 1),
          Map.entry(INT8, 1),
          Map.entry(CHAR, 2),
          Map.entry(INT16, 2),
          Map.entry(UINT16, 2),
          Map.entry(INT, 4),
          Map.entry(INT32, 4),
          Map.entry(UINT32, 4),
          Map.entry(FLOAT, 4),
          Map.entry(LONG, 8),
          Map.entry(UINT64, 8),
          Map.entry(DOUBLE, 8));

  private Limits() {}

  public static Expr of(ExprBuilder code, Type type, String name) {
    boolean floating = Numerics.isFloating(type);
    if (name.equals("size") && SIZES.containsKey(type)) {
      return code.literal(size(type));
    } else if (floating && name.equals("infinity")) {
      return code.constant(((Type.Primitive) type).box(), "POSITIVE_INFINITY");
    } else if (type instanceof Type.Primitive primitive
        && Numerics.isNumber(type)
        && type != BOOL
        && (name.equals("max") || (name.equals("min") && !floating))) {
      return code.constant(primitive.box(), name.equals("max") ? "MAX_VALUE" : "MIN_VALUE");
    }
    throw code.reject(Message.NO_TYPE_MEMBER, code.site().describe(type), name);
  }

  /** How many bytes a number takes; a BigInt counts as an Int64. */
  static int size(Type number) {
    return SIZES.getOrDefault(number, Long.BYTES);
  }
}
