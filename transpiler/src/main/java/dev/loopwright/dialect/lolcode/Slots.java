package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.lolcode.Bukkit;

/**
 * The rules for BUKKITs. A BUKKIT that only ever holds one plain type, as an array of numbers does,
 * gives its slots back with that type.
 */
final class Slots {
  private Slots() {}

  /** Takes no operand, or the parent. */
  static Expr create(Site site, Casts casts) {
    if (site.operandCount() == 0) {
      Type type = Types.bukkitOf(site.open("slots"));
      return Exprs.cast(Exprs.construct(site.span(), Bukkit.class), type);
    }
    Expr parent = casts.bukkit(site.operand(0));
    return Exprs.cast(Exprs.construct(site.span(), Bukkit.class, parent), parent.type());
  }

  /** Takes the BUKKIT and the slot's name. */
  static Expr get(Site site, Casts casts) {
    Expr bukkit = casts.bukkit(site.operand(0));
    Expr value = Exprs.callMethod(site.span(), bukkit, "get", site.operand(1));
    return Exprs.cast(value, contents(bukkit.type()).current());
  }

  /** A rule that takes the BUKKIT, the slot's name and the value. */
  static Casts.CastingRule store(String method) {
    return (site, casts) -> {
      Expr bukkit = casts.bukkit(site.operand(0));
      Expr name = site.operand(1);
      Expr value = site.operand(2);
      if (Types.isBukkit(Types.withoutNoob(value.type()))) {
        // A BUKKIT may hold itself, which no finite type describes.
        value = site.typed(Exprs.cast(site.convert(value, Type.DYNAMIC), Type.DYNAMIC));
      }
      Expr stored = site.convert(value, contents(bukkit.type()));
      return Exprs.callMethod(site.span(), bukkit, method, name, stored);
    };
  }

  /** The value, now that code whose types are not tracked may change its slots. */
  static Expr escaped(Site site, Expr value) {
    site.convert(value, Type.DYNAMIC);
    return value;
  }

  /** The type of a BUKKIT's slots, which may be open. */
  static Type contents(Type bukkit) {
    return bukkit instanceof Type.Alias typed ? typed.arguments().get(0) : Type.DYNAMIC;
  }
}
