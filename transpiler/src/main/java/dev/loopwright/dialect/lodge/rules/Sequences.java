package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.lodge.Checked;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Set;

/** What strings, lists and arrays do alike. */
final class Sequences {
  private Sequences() {}

  /** The operands are the container, the start, and the end if there is one. */
  static Expr slice(Site site) {
    Span span = site.span();
    Type type = site.type(0);
    Kind kind = Kind.of(type);
    if (kind != Kind.STRING && kind != Kind.LIST && kind != Kind.ARRAY) {
      throw site.reject(Message.NOT_SLICEABLE, site.describe(type));
    }
    boolean toEnd = site.operandCount() == 2;
    if (kind == Kind.STRING) {
      List<Expr> bounds =
          toEnd
              ? List.of(Operands.position(site, 1))
              : List.of(Operands.position(site, 1), Operands.position(site, 2));
      return Exprs.callMethod(span, site.operand(0), "substring", bounds);
    }
    Expr whole = toEnd ? site.typed(site.once(site.operand(0), "whole")) : site.operand(0);
    Expr end = toEnd ? length(span, whole) : Operands.position(site, 2);
    if (kind == Kind.LIST && Containers.isUnboxed(type)) {
      return Exprs.cast(
          Exprs.callMethod(span, whole, "copyOfRange", Operands.position(site, 1), end), type);
    }
    Expr part =
        Exprs.callStatic(span, Checked.class, "slice", whole, Operands.position(site, 1), end);
    return kind == Kind.LIST
        ? Containers.adoptList(part, type)
        : Exprs.cast(part, Types.array(Types.element(type), Types.ANY_SIZE));
  }

  /** The name of a list's method, in the form that does not box. */
  static String accessor(String verb, Type list) {
    return verb + RuntimeTypes.unboxedSuffix(list);
  }

  static Expr length(Span span, Expr value) {
    return switch (Kind.of(value.type())) {
      case STRING -> Exprs.callMethod(span, value, "length");
      case LIST, SET, DICTIONARY -> Exprs.callMethod(span, value, "size");
      case ARRAY -> Exprs.libraryField(span, value, "length");
      case TUPLE -> Exprs.callMethod(span, Exprs.callMethod(span, value, "values"), "size");
      default -> throw new Rejection(span, Message.NO_LENGTH, TypeNames.of(value.type()));
    };
  }

  /** Whether a value needs an object around it to be such an {@code Iterable} or generator. */
  static boolean isAdapted(Type from, Type target) {
    return Kind.ITERABLE.has(target)
        ? Set.of(Kind.CLASS, Kind.STRING, Kind.DICTIONARY, Kind.ARRAY).contains(Kind.of(from))
        : Kind.GENERATOR.has(target) && Kind.CLASS.has(from);
  }
}
