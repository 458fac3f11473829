package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.lodge.Values;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns values into text, and prints it. */
public final class Texts {
  private Texts() {}

  /** The text of a typed value. */
  static Expr of(Expr value, Syntax syntax) {
    boolean mayHoldLists =
        Types.mentions(
            value.type(),
            part -> Set.of(Kind.LIST, Kind.OBJECT, Kind.ITERABLE).contains(Kind.of(part)));
    return syntax == Syntax.BRACES && mayHoldLists
        ? Exprs.callStatic(value.span(), Values.class, "show", value)
        : of(value);
  }

  /** Joins the texts of the operands. */
  public static Rule format(Syntax syntax) {
    return site ->
        site.operandCount() == 0
            ? Exprs.literal(site.span(), "")
            : Exprs.chain(
                site.span(),
                Operator.ADD,
                site.operands().stream().map(each -> of(each, syntax)).toList());
  }

  static Expr of(Expr value) {
    Span span = Operands.requireValue(value).span();
    Type type = value.type();
    if (Kind.STRING.has(type)) {
      return value;
    } else if (value instanceof Expr.Literal literal && literal.value() instanceof Character c) {
      return Exprs.literal(span, c.toString());
    } else if (type == Types.NONE && value instanceof Expr.Literal) {
      return Exprs.literal(span, "None");
    } else if (NumberType.of(type) == NumberType.ULONG) {
      return Unsigned.textOfLong(value);
    } else if (isSpelledAsInJava(type)) {
      return Exprs.callStatic(span, String.class, "valueOf", value);
    } else if (!mentionsUlong(type)) {
      return Exprs.callStatic(span, Values.class, "text", value);
    } else if (Types.mentions(type, part -> part == Types.LONG || part.equals(Type.DYNAMIC))) {
      throw new Rejection(span, Message.MIXED_SIGNS_PRINTED);
    }
    return Exprs.callStatic(span, Values.class, "unsignedText", value);
  }

  /** Refuses to forget that a value is a {@code ulong}, which would then print with a sign. */
  static void requirePrintable(Expr value) {
    if (mentionsUlong(value.type())) {
      throw new Rejection(value.span(), Message.ULONG_AS_TEXT);
    }
  }

  static boolean mentionsUlong(Type type) {
    return Types.mentions(type, NumberType.ULONG.type()::equals);
  }

  private static boolean isSpelledAsInJava(Type type) {
    NumberType number = NumberType.of(type);
    return type == Types.BOOL
        || (number != null && number.isWhole())
        || (type instanceof Type.User user
            && user.declaration().methods().stream()
                .anyMatch(
                    method ->
                        method.name().equals("toString")
                            && method.is(Function.Trait.OVERRIDES_LIBRARY)));
  }

  /** Prints the operands with spaces between them, by this method of {@code System.out}. */
  static Rule print(String method, Syntax syntax) {
    return site -> {
      Span span = site.span();
      List<Expr> parts = new ArrayList<>();
      for (Expr operand : site.operands()) {
        parts.add(Exprs.literal(span, " "));
        parts.add(of(operand, syntax));
      }
      return parts.isEmpty()
          ? Exprs.output(span, method)
          : Exprs.output(
              span, method, Exprs.chain(span, Operator.ADD, parts.subList(1, parts.size())));
    };
  }

  /** A string, for which a char may stand. */
  static Expr text(Site site, int index) {
    Expr value = site.operand(index);
    return Kind.CHAR.has(value) ? of(value) : site.convert(value, Type.STRING);
  }

  /** What the library gives, for the brace syntax: a char is a string there, and an int an Int. */
  public static Expr widened(Site site) {
    if (site.isUnused()) {
      return site.untyped(0);
    }
    Expr value = site.operand(0, site.expected());
    return value.type() == Types.INT
        ? Exprs.cast(value, Types.LONG)
        : Kind.CHAR.has(value) ? of(value) : value;
  }
}
