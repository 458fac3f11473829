package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.itemNames;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes tuples and takes them apart. */
public final class Tuples {
  private Tuples() {}

  public static Expr of(ExprBuilder code, List<Expr> items) {
    List<Type> types = new ArrayList<>();
    for (Expr item : items) {
      if (item.type() == VOID) {
        throw new Rejection(item.span(), Message.TUPLE_ITEM_WITHOUT_VALUE);
      }
      types.add(item.type());
    }
    Expr.LibraryCall call = Exprs.callStatic(code.span(), Tuple.class, "of", items);
    return code.site().typed(call.withTypeArguments(types.toArray(new Type[0])));
  }

  /** An item of a tuple that may be repeated. */
  static Expr item(ExprBuilder code, Expr tuple, int index) {
    List<Type> items = items(tuple.type());
    if (index < 0 || index >= items.size()) {
      throw code.reject(Message.NO_TUPLE_ITEM, code.describe(tuple), index);
    }
    if (tuple.isCallOf(Tuple.class, "of")
        && ExprBuilder.arguments(tuple).stream().allMatch(Expr::isSimple)) {
      return code.cast(ExprBuilder.arguments(tuple).get(index), items.get(index));
    }
    boolean entry = tuple.type().is(Map.Entry.class);
    String accessor =
        entry ? index == 0 ? "getKey" : "getValue" : RuntimeTypes.TUPLE_ACCESSORS.get(index);
    return code.cast(code.method(tuple, accessor), items.get(index));
  }

  /** Uses the items of a tuple, which is not built at all if it is a literal. */
  static Expr withItems(ExprBuilder code, Expr tuple, ExprBuilder.Body use) {
    Expr plain = tuple.withoutAlias();
    if (plain.isCallOf(Tuple.class, "of")) {
      List<Expr> items = new ArrayList<>();
      for (Expr argument : ExprBuilder.arguments(plain)) {
        items.add(code.cast(argument, part(tuple.type(), items.size())));
      }
      return use.of(items);
    }
    return code.let(
        tuple,
        "tuple",
        held -> {
          List<Expr> items = new ArrayList<>();
          for (int i = 0; i < items(tuple.type()).size(); i++) {
            items.add(item(code, held, i));
          }
          return use.of(items);
        });
  }

  public static Expr map(ExprBuilder code, Expr tuple, UnaryOperator<Expr> change) {
    return withItems(code, tuple, items -> of(code, items.stream().map(change).toList()));
  }

  /** The tuple with another value for one item. */
  static Expr with(ExprBuilder code, Expr tuple, int index, Expr value) {
    Expr replacement = code.convert(value, item(code, tuple, index).type());
    return withItems(
        code,
        tuple,
        items -> {
          List<Expr> changed = new ArrayList<>(items);
          changed.set(index, replacement);
          return code.cast(of(code, changed), tuple.type());
        });
  }

  static Expr convert(ExprBuilder code, Expr tuple, Type target) {
    if (items(tuple.type()).equals(items(target)) && !tuple.type().is(Map.Entry.class)) {
      return code.cast(tuple, target);
    }
    return withItems(
        code,
        tuple,
        items -> {
          List<Expr> converted = new ArrayList<>();
          for (Expr item : items) {
            converted.add(code.convert(item, part(target, converted.size())));
          }
          return code.cast(of(code, converted), target);
        });
  }

  /** The place of the item with this name, or -1. */
  static int indexOf(Type tuple, String name) {
    int index = itemNames(tuple).indexOf(name);
    if (index < 0 && name.length() == 1) {
      index = Math.max("xyzw".indexOf(name), "rgba".indexOf(name));
    }
    return name.equals("last") ? items(tuple).size() - 1 : index;
  }

  public static String nameOf(Type tuple, int index) {
    return (itemNames(tuple).isEmpty() ? RuntimeTypes.TUPLE_ACCESSORS : itemNames(tuple))
        .get(index);
  }

  /** Whether it is a type of the program that extends a tuple. */
  static boolean isRecord(ExprBuilder code, Type type) {
    UserType user = code.users().of(type);
    return user != null && !user.root().items().isEmpty();
  }

  /** An object whose type extends a tuple, as that tuple; any other value as it is. */
  public static Expr viewOf(ExprBuilder code, Expr value) {
    UserType user = code.users().of(value.type());
    if (user == null || user.root().items().isEmpty()) {
      return value;
    }
    return code.let(
        value,
        "object",
        held ->
            of(
                code,
                user.root().items().stream()
                    .map(field -> code.site().typed(Exprs.field(code.span(), held, field)))
                    .toList()));
  }
}
