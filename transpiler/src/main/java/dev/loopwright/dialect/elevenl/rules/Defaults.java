package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.javaClass;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.ListCode;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Sets;
import dev.loopwright.runtime.elevenl.Time;
import dev.loopwright.runtime.elevenl.TimeDelta;
import java.util.ArrayList;
import java.util.List;

/** The value that a variable of a declared type starts with. */
public record Defaults(Type type) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    return of(code, type);
  }

  public static Expr of(ExprBuilder code, Type type) {
    UserType user = code.users().of(type);
    if (type == BOOL || type == CHAR) {
      return Exprs.defaultValue(code.span(), type);
    } else if (Numerics.isNumber(type)) {
      return Numerics.convert(code, code.literal(0), type);
    } else if (type.equals(STRING)) {
      return code.literal("");
    } else if (Times.isOne(type)) {
      return type.equals(Types.TIME)
          ? code.call(Time.class, "now")
          : code.call(TimeDelta.class, "ofSeconds", code.literal(0));
    } else if (isTuple(type)) {
      List<Expr> items = new ArrayList<>();
      for (Type item : items(type)) {
        items.add(of(code, item));
      }
      return code.cast(Tuples.of(code, items), type);
    } else if (!contents(type).isEmpty()) {
      return code.cast(emptyContainer(code, type), type);
    } else if (user != null && user.isEnum()) {
      return Enums.constant(code.span(), user, 0);
    } else if (user != null && !user.isShared()) {
      return Calling.of(user.blankConstructor(), code, null, List.of(), List.of());
    }
    return Exprs.defaultValue(code.span(), type);
  }

  private static Expr emptyContainer(ExprBuilder code, Type type) {
    if (Types.isList(type) && !type.is(Deque.class)) {
      return ListCode.of(code.span(), Types.kept(Types.element(type)), List.of());
    }
    Expr.LibraryCall creation;
    if (isSet(type)) {
      creation =
          Exprs.callStatic(
              code.span(), Sets.class, "empty", Ordering.arguments(code, part(type, 0)));
    } else if (type.is(DefaultDict.class)) {
      creation =
          Exprs.construct(
              code.span(),
              DefaultDict.class,
              Ordering.arguments(code, part(type, 0), of(code, part(type, 1))));
    } else if (Types.isDict(type)) {
      creation =
          Exprs.construct(code.span(), javaClass(type), Ordering.arguments(code, part(type, 0)));
    } else {
      creation = Exprs.construct(code.span(), javaClass(type));
    }
    return creation.withTypeArguments(contents(type).toArray(new Type[0]));
  }
}
