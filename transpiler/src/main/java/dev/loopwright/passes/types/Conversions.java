package dev.loopwright.passes.types;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts typed values as an assignment does. */
final class Conversions {
  private final Typing typing;

  Conversions(Typing typing) {
    this.typing = typing;
  }

  Expr convert(Expr value, Type wanted) {
    Type from = value.type();
    if (from == Type.Special.NEVER) {
      return value;
    }
    if (from == Type.Primitive.VOID && wanted.current() != Type.Primitive.VOID) {
      ExprTyper.requireValue(value);
    }
    if (wanted instanceof OpenType open) {
      // If it cannot grow, the dialect may still convert to what it is.
      typing.lattice.grow(open, from);
    }
    Type target = Lattice.settled(wanted);
    Expr converted = target == Type.Special.UNKNOWN ? null : attempt(value, target);
    if (converted == null) {
      throw failure(value.span(), from, target);
    }
    return converted;
  }

  boolean converts(Expr value, Type wanted) {
    if (wanted instanceof OpenType open && typing.lattice.canGrow(open, value.type())) {
      return value.type() != Type.Primitive.VOID;
    }
    Type target = Lattice.settled(wanted);
    if (value.type() == Type.Primitive.VOID) {
      return target == Type.Primitive.VOID;
    }
    try {
      return target.equals(Type.DYNAMIC)
          || typing.lattice.canUnify(value.type(), target)
          || attempt(value, target) != null;
    } catch (Interruption.Mismatch | Rejection refused) {
      return false;
    }
  }

  Interruption.Mismatch failure(Span span, Type from, Type target) {
    Inference inference = typing.inference;
    return new Interruption.Mismatch(
        Problem.error(
            span, CoreMessage.TYPE_MISMATCH, inference.describe(target), inference.describe(from)),
        true);
  }

  private @Nullable Expr attempt(Expr given, Type target) {
    Expr value = given;
    if (target.withoutNull() instanceof Type.Callable signature
        && !typing.lattice.canUnify(value.type(), signature)) {
      value = typing.functions.retyped(value, signature);
    }
    if (typing.lattice.unify(value.type(), target)) {
      return value;
    }
    if (target.equals(Type.DYNAMIC)) {
      typing.lattice.escape(value.type());
    }
    RuleSite site = new RuleSite(typing, value.span(), "conversion", List.of(), target, false);
    Expr own = typing.inference.rules.convert(site, value, target);
    if (own != null) {
      value = site.finish(own);
      if (value.type() == Type.Special.NEVER || typing.lattice.unify(value.type(), target)) {
        return value;
      }
    }
    return keepingTheValue(value, target);
  }

  private @Nullable Expr keepingTheValue(Expr value, Type target) {
    Type from = value.type();
    Span span = value.span();
    if (from == Type.Special.NULL) {
      Expr none = new Expr.Literal(span, null, false, target);
      if (!(target instanceof Type.OrNull) && !target.equals(Type.DYNAMIC)) {
        return null;
      }
      return value.isAtom()
          ? none
          : new Expr.Sequence(span, List.of(Stmt.evaluate(value)), none, target);
    }
    if (target.equals(Type.DYNAMIC) || isSubtype(from, target)) {
      return cast(value, target);
    }
    if (target instanceof Type.OrNull) {
      Type inner = target.withoutNull();
      if (from instanceof Type.OrNull) {
        return isSubtype(from.withoutNull(), inner) ? cast(value, target) : null;
      }
      Expr converted = attempt(value, inner);
      return converted == null ? null : cast(converted, target);
    }
    if (from instanceof Type.Callable && target instanceof Type.Callable signature) {
      return typing.functions.adapted(value, signature.parameters(), signature.result());
    }
    return null;
  }

  boolean isSubtype(Type from, Type target) {
    if (target instanceof Type.Library library
        && !(from instanceof Type.OrNull || from instanceof Type.Alias)) {
      Type view = Supertypes.viewAs(from, library.javaClass());
      return view != null && typing.lattice.unify(view, target);
    }
    return from.lineage().contains(target);
  }

  /** Java's cast of a typed value. A literal number becomes a literal of the other type. */
  static Expr cast(Expr value, Type target) {
    if (value.type() == target || value.type() == Type.Special.NEVER) {
      return value;
    }
    if (value instanceof Expr.Literal literal
        && (literal.value() instanceof Number || literal.value() instanceof Boolean)
        && target.representation() instanceof Type.Primitive primitive
        && primitive.isNumeric() == literal.value() instanceof Number) {
      Object converted = Constants.convert(literal.value(), primitive);
      // `(byte) 250` says what the author wrote, which -6 does not.
      if (primitive != Type.Primitive.BYTE
          || ((Number) converted).longValue() == ((Number) literal.value()).longValue()) {
        return new Expr.Literal(value.span(), converted, literal.hexadecimal(), target);
      }
    }
    return new Expr.Cast(value.span(), value, target, target);
  }
}
