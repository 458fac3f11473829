package dev.loopwright.dialect.lolcode.objects;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.lolcode.Bukkit;
import org.jspecify.annotations.Nullable;

/**
 * A typed call that declares, assigns or reads a slot.
 *
 * @param slot its name, or {@link #NUMBERED}
 * @param value null for a read
 */
record SlotAccess(Expr bukkit, String slot, Expr key, @Nullable Expr value, boolean declares) {
  static final String NUMBERED = "";

  static boolean isBukkit(Type type) {
    return type.underlying().is(Bukkit.class);
  }

  static boolean isCreation(Expr expr) {
    return expr.isCallOf(Bukkit.class, Expr.LibraryCall.NEW) && Typed.operandsOf(expr).isEmpty();
  }

  /** Null for any other expression, and where the key may be a name or a number. */
  static @Nullable SlotAccess of(Expr expr) {
    if (!(expr instanceof Expr.LibraryCall call)
        || call.receiver() == null
        || !isBukkit(call.receiver().type())
        || !call.name().matches("(get|set|declare(?!Method))\\w*")) {
      return null;
    }
    Expr key = unboxed(call.arguments().get(0));
    String name = key.literalText();
    String slot =
        key.type() == Type.Primitive.LONG
            ? NUMBERED
            : name != null && name.matches("[A-Za-z]\\w*") ? name : null;
    return slot == null
        ? null
        : new SlotAccess(
            call.receiver(),
            slot,
            key,
            call.arguments().size() > 1 ? unboxed(call.arguments().get(1)) : null,
            call.name().startsWith("declare"));
  }

  private static Expr unboxed(Expr value) {
    return value instanceof Expr.Cast cast && cast.type().equals(Type.DYNAMIC)
        ? cast.operand()
        : value;
  }
}
