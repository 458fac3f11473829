package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.Edits;
import dev.loopwright.runtime.elevenl.Strings;
import dev.loopwright.runtime.elevenl.Values;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A subscript or a slice.
 *
 * @param wraps whether a negative index counts from the end, as in {@code a[%i]}
 */
public record Index(boolean wraps) implements Place {
  @Override
  public Expr read(ExprBuilder code, List<Expr> operands) {
    Expr container = code.value(operands.get(0));
    Type type = container.type();
    if (LoweringRule.of(operands.get(1)) instanceof RangeForm) {
      return slice(code, container, operands.get(1));
    }
    Expr key = code.value(operands.get(1));
    Expr overloaded = Calling.overloaded(code, "[]", container, key);
    Expr own = overloaded != null ? overloaded : itemField(code, container, key);
    if (own != null) {
      return code.site().typed(own);
    } else if (Tuples.isRecord(code, type)) {
      return read(code, List.of(Tuples.viewOf(code, container), key));
    } else if (key.type().equals(RANGE)) {
      return slice(code, container, key);
    } else if (isDict(type)) {
      return code.cast(code.method(container, "at", key(code, container, key)), part(type, 1));
    } else if (isTuple(type) && Constants.wholeValueOf(key) != null) {
      return Tuples.item(code, container, tupleIndex(type, key));
    } else if (isText(type)) {
      return at(code, Texts.string(code, container), key, "charAt");
    } else if (type.equals(RANGE)) {
      return at(code, container, key, "get");
    } else if (!isList(type) && !isTuple(type)) {
      throw code.reject(Message.NO_SUBSCRIPTS, code.describe(container));
    }
    Expr list = Sequences.asList(code, container);
    return code.cast(at(code, list, key, "get" + unboxedSuffix(list.type())), element(list.type()));
  }

  @Override
  public Expr write(ExprBuilder code, List<Expr> operands, Expr value) {
    Expr container = code.value(operands.get(0));
    Type type = container.type();
    if (LoweringRule.of(operands.get(1)) instanceof RangeForm && isList(type)) {
      Expr places = RangeForm.places(code, operands.get(1));
      return code.call(Edits.class, "replace", container, places, code.convert(value, type));
    }
    Expr key = code.value(operands.get(1));
    Expr field = itemField(code, container, key);
    if (field != null) {
      return Exprs.assign(code.span(), field, value);
    } else if (isDict(type)) {
      Expr converted = code.convert(value, part(type, 1));
      return code.method(container, "put", key(code, container, key), converted);
    } else if (isList(type)) {
      return at(
          code, container, key, "set" + unboxedSuffix(type), code.convert(value, element(type)));
    } else if (type.is(Map.Entry.class)) {
      return code.method(container, "setValue", code.convert(value, part(type, 1)));
    }
    // Strings and tuples cannot change in Java, so whatever holds them gets a new one.
    Expr changed;
    if (type.equals(STRING)) {
      Expr index = position(code, container, key);
      changed = code.call(Strings.class, "withCharAt", container, index, code.convert(value, CHAR));
    } else if (isTuple(type) && Constants.wholeValueOf(key) != null) {
      changed = Tuples.with(code, container, tupleIndex(type, key), value);
    } else if (isTuple(type)) {
      Expr item = code.convert(value, part(type, 0));
      changed =
          code.cast(code.call(Values.class, "with", container, code.convert(key, INT), item), type);
    } else {
      throw code.reject(Message.SUBSCRIPT_NOT_ASSIGNABLE, code.describe(container));
    }
    return Place.store(code, operands.get(0), changed);
  }

  /** The field that a constant index means, in an object whose type extends a tuple. */
  private static @Nullable Expr itemField(ExprBuilder code, Expr object, Expr key) {
    UserType user = code.users().of(object.type());
    Long index = Constants.wholeValueOf(key);
    return user == null || index == null || index < 0 || index >= user.root().items().size()
        ? null
        : Exprs.field(code.span(), object, user.root().items().get(index.intValue()));
  }

  private int tupleIndex(Type tuple, Expr key) {
    int index = Objects.requireNonNull(Constants.wholeValueOf(key)).intValue();
    return wraps && index < 0 ? index + items(tuple).size() : index;
  }

  public static Expr key(ExprBuilder code, Expr dict, Expr key) {
    Conformance.requireOrder(code, part(dict.type(), 0));
    return Numerics.argument(code, "[]", key, part(dict.type(), 0));
  }

  private Expr at(ExprBuilder code, Expr container, Expr key, String method, Expr... more) {
    UnaryOperator<Expr> call =
        held -> {
          List<Expr> arguments = new ArrayList<>(List.of(position(code, held, key)));
          arguments.addAll(List.of(more));
          return code.method(held, method, arguments.toArray(new Expr[0]));
        };
    return wraps ? code.let(container, "elements", call) : call.apply(container);
  }

  private Expr position(ExprBuilder code, Expr container, Expr key) {
    if (Numerics.isFloating(key.type()) || key.type().equals(STRING)) {
      throw new Rejection(key.span(), Message.INDEX_TYPE, code.describe(key));
    }
    if (!wraps) {
      LateFaults.checkIndex(code.site(), key, "(len)");
    }
    Expr index = code.convert(key, INT);
    return wraps
        ? code.call(Lists.class, "wrapIndex", index, Member.length(code, container))
        : index;
  }

  private static Expr slice(ExprBuilder code, Expr container, Expr places) {
    boolean text = isText(container.type());
    Expr whole = text ? Texts.string(code, container) : Sequences.asList(code, container);
    Class<?> owner = text ? Strings.class : Lists.class;
    if (!(LoweringRule.of(places) instanceof RangeForm range) || range.stepped()) {
      return Sequences.keepingType(code, whole, owner, "slice", RangeForm.places(code, places));
    }
    RangeForm.Bounds bounds = range.bounds(code, LoweringRule.operands(places));
    Expr from = Numerics.argument(code, "[]", bounds.first(), INT);
    if (bounds.end() == null) {
      return Sequences.keepingType(code, whole, owner, "slice", from);
    }
    Expr end = Numerics.argument(code, "[]", bounds.end(), INT);
    Expr to = range.end() == RangeForm.End.INCLUDED ? NumberArithmetic.offset(code, end, 1) : end;
    return Sequences.keepingType(code, whole, owner, "slice", from, to);
  }
}
