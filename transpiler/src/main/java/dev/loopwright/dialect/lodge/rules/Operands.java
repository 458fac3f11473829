package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.lodge.Numbers;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ways in which rules ask for their operands. */
public final class Operands {
  private Operands() {}

  /** The operand, which must have a value. */
  public static Expr value(Site site, int index) {
    return requireValue(site.operand(index));
  }

  static Expr requireValue(Expr operand) {
    if (operand.type() == Types.NOTHING) {
      throw new Rejection(operand.span(), CoreMessage.NO_VALUE);
    }
    return operand;
  }

  /** A position or a count, which may be of any whole type. */
  static Expr position(Site site, int index) {
    Expr value = site.operand(index);
    NumberType number = NumberType.of(value.type());
    if (number != null && number.isWhole() && !site.converts(value, Types.INT)) {
      return Exprs.callStatic(value.span(), Numbers.class, "position", value);
    }
    return site.convert(value, Types.INT);
  }

  public static List<Expr> prepend(Expr first, List<Expr> rest) {
    List<Expr> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }

  /** The first operand, for a variable that takes its type from it. */
  public static Expr initial(Site site) {
    Expr value = value(site, 0);
    if (value.type() == Types.NONE) {
      throw site.reject(Message.NONE_WITHOUT_TYPE);
    }
    return value;
  }

  /** The first operand as a value of this type, if there is one and it converts. */
  public static Expr preferably(Site site, @Nullable Type type) {
    Expr value = site.operand(0, type);
    return type != null && site.converts(value, type) ? site.convert(value, type) : value;
  }

  /** The type of this kind that the place of a literal asks for, if it asks for one. */
  static @Nullable Type hint(Site site, Kind kind) {
    Type expected = site.expected();
    if (expected == null) {
      return null;
    }
    List<Type> choices = Types.members(expected).stream().filter(kind::has).toList();
    return choices.size() == 1 && !choices.contains(Types.ANY_LIST) ? choices.get(0) : null;
  }

  /** A store that is a call in Java. Its value, if that is wanted, is the last operand. */
  static Expr store(Site site, List<Expr> operands, Store call) {
    if (site.isUnused()) {
      return call.with(operands);
    }
    List<Expr> kept = new ArrayList<>();
    for (Expr operand : operands) {
      boolean isLast = kept.size() == operands.size() - 1;
      kept.add(site.once(operand, isLast ? "value" : kept.isEmpty() ? "target" : "key"));
    }
    return Exprs.after(site.span(), call.with(kept), kept.get(kept.size() - 1));
  }

  /** Makes the call that stores. */
  interface Store {
    Expr with(List<Expr> operands);
  }

  static void requireChangeable(Site site, Type list) {
    if (list.equals(Types.ANY_LIST)) {
      throw site.reject(Message.UNTYPED_LIST);
    }
  }
}
