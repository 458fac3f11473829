package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.EMPTY;
import static dev.loopwright.dialect.elevenl.model.Types.FILE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isLongTuple;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.ListCode;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.StopIteration;
import dev.loopwright.runtime.elevenl.Strings;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes arrays, also out of anything else that has elements. */
public final class Sequences {
  private Sequences() {}

  /** An array of the values, with the declared element type or else the one that they share. */
  public static Expr literal(ExprBuilder code, List<Expr> values, @Nullable Type declared) {
    if (values.isEmpty()) {
      return Defaults.of(code, declared == null ? EMPTY : array(declared));
    }
    Type element = declared != null ? declared : common(code, values);
    List<Expr> elements = new ArrayList<>();
    for (Expr value : values) {
      elements.add(code.convert(value, element));
    }
    return code.cast(ListCode.of(code.span(), Types.kept(element), elements), array(element));
  }

  public static Type common(ExprBuilder code, List<Expr> values) {
    Type common = values.get(0).type();
    for (Expr value : values) {
      Type joined = value.type() == VOID ? null : code.site().join(common, value.type());
      if (joined == null) {
        String others = code.site().describe(common);
        throw new Rejection(value.span(), Message.MIXED_ELEMENTS, code.describe(value), others);
      }
      common = joined;
    }
    return common;
  }

  /** The elements of an array literal, or null for any other array. */
  static @Nullable List<Expr> literalElements(ExprBuilder code, Expr list) {
    List<Expr> values = ListCode.writtenValues(list);
    Type element = element(list.type());
    return values == null ? null : values.stream().map(value -> code.cast(value, element)).toList();
  }

  /** The value as something that Java can iterate, without copying where that is possible. */
  public static Expr asIterable(ExprBuilder code, Expr value) {
    return value.type().equals(RANGE) || isSet(value.type()) ? value : asList(code, value);
  }

  /** For one pass that changes nothing: a range or a dictionary's view, not a copy of it. */
  public static Expr withoutCopy(Expr iterable) {
    Expr original = ListCode.copiedFrom(iterable);
    boolean isView =
        original instanceof Expr.LibraryCall view
            && Set.of("keySet", "values").contains(view.name());
    return original != null && (isView || original.type().equals(RANGE)) ? original : iterable;
  }

  /** Whether it is a type whose {@code next()} gives values until it throws StopIteration. */
  static boolean isIterator(ExprBuilder code, Type type) {
    UserType user = code.users().of(type);
    return user != null && user.method("next", 0) != null;
  }

  /** What an iterator gives, as it gives it. */
  static Expr results(ExprBuilder code, Expr iterator) {
    Expr held = code.site().once(iterator, "iterator");
    Expr next =
        code.lambda(List.of(), List.of(), none -> new Member("next").read(code, List.of(held)));
    return code.call(StopIteration.class, "until", next);
  }

  public static Expr asList(ExprBuilder code, Expr value) {
    Type type = value.type();
    if (isList(type)) {
      return isLongTuple(type) ? code.cast(value, array(element(type))) : value;
    } else if (isText(type)) {
      return code.call(Strings.class, "chars", Texts.string(code, value));
    } else if (type.equals(RANGE)) {
      return collect(code, value, INT);
    } else if (Tuples.isRecord(code, type)) {
      return asList(code, Tuples.viewOf(code, value));
    } else if (type.equals(FILE)) {
      return code.method(value, "readLines", code.literal(false));
    } else if (isIterator(code, type)) {
      Expr values = results(code, value);
      return collect(code, values, part(values.type(), 0));
    } else if (isDict(type)) {
      return code.method(value, "items");
    } else if (isSet(type)) {
      return collect(code, value, element(type));
    } else if (isTuple(type)) {
      return Tuples.withItems(code, value, items -> literal(code, items, null));
    }
    throw new Rejection(value.span(), Message.NO_ELEMENTS, code.describe(value));
  }

  /** A new array with the elements of a Java collection. */
  public static Expr collect(ExprBuilder code, Expr iterable, Type element) {
    return code.cast(
        ListCode.copyOf(code.span(), Types.kept(element), withoutCopy(iterable)), array(element));
  }

  /** An array of what a typed function makes of each element. */
  public static Expr map(ExprBuilder code, Expr iterable, Expr function) {
    Type result = Lambdas.result(code, function);
    return code.cast(code.call(Lists.class, mapMethod(result), iterable, function), array(result));
  }

  public static String mapMethod(Type result) {
    String suffix = unboxedSuffix(array(result));
    return suffix.isEmpty() ? "map" : "mapTo" + suffix;
  }

  public static Expr convertElements(ExprBuilder code, Expr list, Type wanted) {
    Type element = element(list.type());
    if (list.type().equals(EMPTY)) {
      return Defaults.of(code, array(wanted));
    } else if (element.equals(wanted)) {
      return list;
    }
    List<Expr> known = literalElements(code, list);
    Expr plain = list.withoutAlias();
    if (known != null) {
      return literal(code, known, wanted);
    } else if (plain instanceof Expr.LibraryCall call && call.name().equals("filled")) {
      Expr value = code.convert(code.cast(call.arguments().get(1), element), wanted);
      return filled(code, call.arguments().get(0), value);
    }
    return map(code, list, code.lambda("element", element, each -> code.convert(each, wanted)));
  }

  static Expr repeat(ExprBuilder code, Expr list, Expr count) {

    List<Expr> known = literalElements(code, list);
    if (known == null || known.size() != 1) {
      return keepingType(code, list, Elements.class, "repeat", count);
    }
    return Objects.equals(Numerics.literalValue(count), 0L) && known.get(0).isSimple()
        ? Defaults.of(code, list.type())
        : filled(code, count, known.get(0));
  }

  private static Expr filled(ExprBuilder code, Expr count, Expr value) {
    Type type = array(value.type());
    Expr unboxed = ListCode.filled(code.span(), count, code.cast(value, Types.kept(value.type())));
    if (unboxed != null) {
      return code.cast(unboxed, type);
    }
    Expr.LibraryCall call = Exprs.callStatic(code.span(), Elements.class, "filled", count, value);
    return code.site().typed(call.withTypeArguments(value.type()));
  }

  /** The operator {@code [+]}, where either side may be a single element. */
  static Expr concat(ExprBuilder code, Expr left, Expr right) {
    Expr first = depth(left.type()) < depth(right.type()) ? single(code, left, right) : left;
    Expr second = depth(right.type()) < depth(left.type()) ? single(code, right, left) : right;
    Type common = code.site().join(first.type(), second.type());
    if (common == null) {
      throw code.inapplicable("[+]", left, right);
    }
    return keepingType(
        code, code.convert(first, common), Lists.class, "concat", code.convert(second, common));
  }

  private static Expr single(ExprBuilder code, Expr element, Expr list) {
    boolean chars = element(list.type()) == CHAR;
    return literal(code, List.of(chars ? Texts.charIfSingle(code, element) : element), null);
  }

  /** How many arrays or ranges deep the type is. */
  static int depth(Type type) {
    boolean nests = (isList(type) && !isLongTuple(type)) || type.equals(RANGE);
    return nests ? 1 + depth(element(type)) : 0;
  }

  /** Calls a method that returns an array of the type of its first argument. */
  public static Expr keepingType(
      ExprBuilder code, Expr list, Class<?> owner, String method, Expr... others) {
    List<Expr> arguments = new ArrayList<>(List.of(list));
    arguments.addAll(List.of(others));
    return code.cast(code.call(owner, method, arguments), list.type());
  }
}
