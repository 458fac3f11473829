package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.syntax.LolcodeLexer;
import dev.loopwright.runtime.lolcode.Lol;
import dev.loopwright.runtime.lolcode.Maths;
import dev.loopwright.runtime.lolcode.Numbars;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;

/** Explicit and implicit casts of typed values, for the rules of one place in the program. */
public final class Casts {
  private final Site site;
  private final Reachability reach;
  private final Span span;

  /** A rule that is written with casts. */
  @FunctionalInterface
  public interface CastingRule {
    Expr apply(Site site, Casts casts);
  }

  public Casts(Site site, Reachability reach) {
    this.site = site;
    this.reach = reach;
    this.span = site.span();
  }

  /** Abandons the rule: the operands that it has asked for are evaluated, and then it fails. */
  public Expr fault(Message kind, Object... arguments) {
    return fault(Problem.error(span, kind, arguments));
  }

  public Expr fault(Problem fault) {
    return site.typed(reach.fault(site, fault));
  }

  /** {@code MAEK}, to the type with this token. */
  public Expr explicit(Expr value, int type) {
    return switch (type) {
      case LolcodeLexer.TROOF -> troof(value);
      case LolcodeLexer.NUMBR -> numbr(value);
      case LolcodeLexer.NUMBAR -> numbar(value);
      case LolcodeLexer.YARN -> yarn(value);
      case LolcodeLexer.NOOB -> Exprs.nullAfter(value);
      default -> fault(Message.CAST_TO_BUKKIT);
    };
  }

  public Expr troof(Expr value) {
    if (value.type() == Types.TROOF) {
      return value;
    } else if (value.type() == Types.NUMBR) {
      return Exprs.binary(span, Operator.NOT_EQUAL, value, Exprs.literal(span, 0L));
    } else if (value.type().equals(Types.YARN)) {
      return Exprs.not(Exprs.callMethod(span, value, "isEmpty"));
    } else if (value.type() == Types.NUMBAR) {
      return Exprs.callStatic(span, Numbars.class, "different", value, Exprs.literal(span, 0));
    }
    return atRunTime("troof", value, "TROOF");
  }

  Expr numbr(Expr value) {
    if (value.type() == Types.NUMBR) {
      return value;
    } else if (value.type() == Types.TROOF) {
      return Exprs.conditional(span, value, Exprs.literal(span, 1L), Exprs.literal(span, 0L));
    } else if (value.type() == Types.NUMBAR) {
      return Exprs.cast(value, Types.NUMBR);
    }
    return atRunTime("numbr", value, "NUMBR");
  }

  Expr numbar(Expr value) {
    return value.type() == Types.NUMBAR || value.type() == Types.NUMBR
        ? Exprs.cast(value, Types.NUMBAR)
        : atRunTime("numbar", value, "NUMBAR");
  }

  Expr yarn(Expr value) {
    return Types.varies(value.type()) || value.type() == Types.NOOB
        ? lol("yarn", value)
        : text(value);
  }

  /** The implicit cast to a YARN, which NOOB does not have. */
  public Expr text(Expr value) {
    if (value.type() == Types.NUMBR) {
      return Exprs.callStatic(span, String.class, "valueOf", value);
    } else if (value.type() == Types.NUMBAR || Types.varies(value.type())) {
      return lol("text", value);
    }
    return value.type().equals(Types.YARN) ? value : cannot(value, "YARN");
  }

  /** An operand of arithmetic: a NUMBR or NUMBAR where that is certain, else the value as it is. */
  Expr number(Expr value) {
    Type present = value.type().withoutNull();
    if (value instanceof Expr.Literal literal && literal.value() instanceof String yarn) {
      return Exprs.literal(span, Maths.number(yarn));
    } else if (value.type() instanceof Type.OrNull && present instanceof Type.Primitive) {
      return number(site.typed(Exprs.cast(lol("notNoob", value), present)));
    } else if (value.type() == Types.TROOF) {
      return site.typed(numbr(value));
    }
    return isObject(value.type()) || value.type() == Types.NOOB ? cannot(value, "number") : value;
  }

  public Expr bukkit(Expr value) {
    Type present = value.type().withoutNull();
    if (Types.isBukkit(value.type())) {
      return value;
    } else if (Types.isBukkit(present)) {
      return site.typed(Exprs.cast(lol("bukkit", value), present));
    }
    return require(value, "bukkit", Message.NOT_A_BUKKIT);
  }

  public Expr function(Expr value) {
    return value.type().equals(Types.FUNCTION)
        ? value
        : require(value, "funkshun", Message.NOT_A_FUNCTION);
  }

  Expr file(Expr value) {
    return value.type().equals(Types.FILE) ? value : require(value, "file", Message.NOT_A_FILE);
  }

  Expr lol(String method, Expr... arguments) {
    return site.typed(Exprs.callStatic(span, Lol.class, method, arguments));
  }

  private Expr require(Expr value, String check, Message complaint) {
    return Types.varies(value.type())
        ? lol(check, value)
        : fault(complaint, Types.phrase(value.type()));
  }

  private Expr atRunTime(String method, Expr value, String type) {
    return isObject(value.type()) ? cannot(value, type) : lol(method, value);
  }

  private Expr cannot(Expr value, String type) {
    return fault(Message.NOT_CASTABLE, Types.phrase(value.type()), type);
  }

  private static boolean isObject(Type type) {
    return Types.isBukkit(type) || type.equals(Types.FILE) || type.equals(Types.FUNCTION);
  }
}
