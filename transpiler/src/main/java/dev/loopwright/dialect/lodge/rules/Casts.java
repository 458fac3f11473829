package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.runtime.lodge.Convert;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conversion operator, {@code value:type}. */
public final class Casts {
  private Casts() {}

  public static Rule to(Type target, Classes classes) {
    return site -> {
      Expr value = Unions.bounded(site, site.operand(0));
      Expr converted = convert(site, value, target, classes);
      if (converted == null) {
        boolean isObject = Kind.OBJECT.has(value) || Kind.CLASS.has(value);
        throw site.reject(
            isObject ? Message.NO_OBJECT_CONVERSION : Message.NO_CONVERSION,
            site.describe(value.type()),
            site.describe(target));
      }
      return converted;
    };
  }

  private static @Nullable Expr convert(Site site, Expr value, Type target, Classes classes) {
    Span span = site.span();
    NumberType source = NumberType.of(value.type());
    NumberType number = NumberType.of(target);
    Signature method = classes.method(value.type(), ClassInfo.conversion(target));
    if (target.equals(Type.STRING)) {
      return Texts.of(value, classes.syntax());
    } else if (method != null) {
      return Exprs.call(span, value, method.function(), List.of());
    } else if (source != null && number != null) {
      return number.from(source, value);
    } else if (site.converts(value, target)) {
      return site.convert(value, target);
    } else if (Kind.STRING.has(value) && !Kind.LIST.has(target) && !Kind.SET.has(target)) {
      return parse(value, target);
    } else if (source != null && target == Types.BOOL) {
      return Exprs.binary(span, Operator.NOT_EQUAL, value, Exprs.literal(span, 0));
    } else if (Kind.BOOL.has(value) && number != null) {
      Expr bit = Exprs.conditional(span, value, Exprs.literal(span, 1), Exprs.literal(span, 0));
      return Exprs.cast(bit, target);
    } else if (Types.isMixedNumber(value.type()) && number != null) {
      NumberType via = number.isWhole() ? NumberType.LONG : NumberType.DOUBLE;
      return number.from(via, Exprs.callMethod(span, value, via.spelling() + "Value"));
    } else if (Kind.UNION.has(value)) {
      return Unions.dispatch(site, ":", to(target, classes), false);
    } else if (Kind.LIST.has(target) || Kind.SET.has(target)) {
      return collect(site, value, target, classes);
    }
    return null;
  }

  private static @Nullable Expr collect(Site site, Expr value, Type target, Classes classes) {
    Expr elements = Iteration.iterable(site, value, classes);
    Type element = Iteration.elementType(site, elements);
    if (target.equals(Types.ANY_LIST) || target.equals(Types.list(element))) {
      return Iteration.toList(site, elements, classes);
    }
    return Kind.SET.has(target) && Types.element(target).equals(element)
        ? Containers.setOf(elements, target)
        : null;
  }

  private static @Nullable Expr parse(Expr text, Type target) {
    Span span = text.span();
    NumberType number = NumberType.of(target);
    if (number == null) {
      String method = target == Types.BOOL ? "toBoolean" : "toNumber";
      return target == Types.BOOL || target.equals(Types.NUMS)
          ? Exprs.cast(Exprs.callStatic(span, Convert.class, method, text), target)
          : null;
    }
    Expr parsed =
        switch (number) {
          case INT -> Exprs.callStatic(span, Convert.class, "toInt", text);
          case LONG -> Exprs.callStatic(span, Convert.class, "toLong", text);
          case ULONG -> Exprs.callStatic(span, Convert.class, "toUnsignedLong", text);
          case CHAR -> Exprs.callStatic(span, Convert.class, "toChar", text);
          case FLOAT, DOUBLE -> Exprs.callStatic(span, Convert.class, "toDouble", text);
          default ->
              Exprs.callStatic(
                  span,
                  Convert.class,
                  "toWhole",
                  text,
                  Exprs.literal(span, number.spelling()),
                  Exprs.literal(span, number.min()),
                  Exprs.literal(span, number.max()));
        };
    return Exprs.cast(parsed, target);
  }
}
