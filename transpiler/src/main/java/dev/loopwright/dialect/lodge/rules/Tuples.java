package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.lodge.UniformTuple;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Makes tuples and takes them apart. */
public final class Tuples {

  private Tuples() {}

  public static Expr literal(Site site) {
    Type hint = Operands.hint(site, Kind.TUPLE);
    List<Expr> values = new ArrayList<>();
    for (int index = 0; index < site.operandCount(); index++) {
      if (hint != null && hint.parts().size() == site.operandCount()) {
        values.add(site.operandAs(index, hint.parts().get(index)));
      } else {
        Expr value = Operands.value(site, index);
        values.add(site.convert(value, Types.storable(value.type())));
      }
    }
    Type type = Types.tuple(site.span(), values.stream().map(Expr::type).toList());
    return of(site.span(), type, values);
  }

  static Expr of(Span span, Type type, List<Expr> values) {
    Type.Library kept = (Type.Library) type.representation();
    Class<?> maker = kept.is(UniformTuple.class) ? UniformTuple.class : Tuple.class;
    Type[] arguments = kept.arguments().toArray(new Type[0]);
    return Exprs.cast(
        Exprs.callStatic(span, maker, "of", values).withTypeArguments(arguments), type);
  }

  static Expr part(Span span, Expr tuple, int index) {
    return tuple.type().representation().is(UniformTuple.class)
        ? Exprs.callMethod(span, tuple, "get", Exprs.literal(span, index))
        : Exprs.callMethod(span, tuple, RuntimeTypes.TUPLE_ACCESSORS.get(index));
  }

  /** The tuple's values as a list of their union, to loop over or to index by a variable. */
  static Expr asList(Site site, Expr value) {
    Span span = site.span();
    if (value.type().representation().is(UniformTuple.class)) {
      return Exprs.callMethod(span, value, "values");
    }
    Type element = Types.union(value.type().parts());
    Expr tuple = site.typed(site.once(value, "tuple"));
    List<Expr> parts = new ArrayList<>();
    for (int index = 0; index < value.type().parts().size(); index++) {
      parts.add(site.convert(site.typed(part(span, tuple, index)), element));
    }
    return Exprs.callStatic(span, Lists.class, "of", parts).withTypeArguments(element);
  }

  /** The first operand as a tuple of other types. */
  static Expr convert(Site site, Type target) {
    Expr tuple = site.typed(site.once(site.operand(0), "tuple"));
    List<Expr> values = new ArrayList<>();
    for (Type type : target.parts()) {
      values.add(site.convert(site.typed(part(site.span(), tuple, values.size())), type));
    }
    return of(site.span(), target, values);
  }

  /** The operand, ready to be taken apart. */
  public static Expr whole(Site site) {
    return Unions.bounded(site, site.operand(0));
  }

  /** One value of a tuple or an array that is taken apart into {@code count} variables. */
  public static Rule unpack(int index, int count) {
    return site -> {
      Expr whole = whole(site);
      if (Types.size(whole.type()) != count) {
        throw site.reject(Message.UNPACKED_COUNT, site.describe(whole.type()), count);
      }
      return Kind.TUPLE.has(whole)
          ? part(site.span(), whole, index)
          : Exprs.element(site.span(), whole, Exprs.literal(site.span(), index));
    };
  }
}
