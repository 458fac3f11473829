package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.nougaro.Convert;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations that make or change lists. A list's element type grows to hold all that is ever
 * put into it, and lists that exchange elements share one.
 */
public final class ListRules {
  /** The name of the operation that makes a list of its operands. */
  public static final String LITERAL = "[]";

  /** Up to this many numbers are compared pair by pair, without a list. */
  private static final int FEW = 4;

  private ListRules() {}

  public static Expr literal(Span span, List<Expr> elements) {
    return Exprs.operation(span, LITERAL, ListRules::literal, elements);
  }

  private static Expr literal(Site site) {
    Type element = site.open("elements");
    List<Expr> elements = new ArrayList<>();
    for (Expr operand : site.operands()) {
      elements.add(site.convert(operand, element));
    }
    return Exprs.callStatic(site.span(), Lists.class, "of", elements).withTypeArguments(element);
  }

  /** A list of strs or floats that the runtime has just made, able to take other elements. */
  static Expr fresh(Site site, Expr made) {
    Expr list = site.typed(made);
    Type given = Types.elementOf(list.type()).current();
    Type element = site.open("elements");
    site.convert(Exprs.defaultValue(site.span(), given), element);
    return element.current().equals(given)
        ? Exprs.cast(list, Type.of(List.class, element))
        : Exprs.callStatic(site.span(), Lists.class, "copyOf", list).withTypeArguments(element);
  }

  static Expr append(Site site, Expr list, Expr value) {
    Expr element = element(site, list, value);
    return site.isUnused()
        ? Exprs.callMethod(site.span(), list, "add", element)
        : Exprs.callStatic(site.span(), Lists.class, "append", list, element);
  }

  public static Expr append(Site site) {
    return append(site, target(site), site.operand(1));
  }

  static Expr insert(Site site) {
    if (site.operandCount() == 2) {
      return append(site);
    }
    Expr list = target(site);
    Expr element = element(site, list, site.operand(1));
    return Exprs.callStatic(
        site.span(), Lists.class, "insert", list, element, Coerce.index(site.operand(2)));
  }

  static Expr replace(Site site) {
    Expr list = target(site);
    Expr element = element(site, list, site.operand(2));
    if (site.isUnused() && site.type(1) == Primitive.INT) {
      return Exprs.callMethod(site.span(), list, "set", site.operand(1), element);
    }
    return Exprs.callStatic(
        site.span(), Lists.class, "replace", list, Coerce.position(site.operand(1)), element);
  }

  static Expr extend(Site site, Expr list, Expr more) {
    Expr alike = site.convert(more, list.type());
    return site.isUnused()
        ? Exprs.callMethod(site.span(), list, "addAll", alike)
        : Exprs.callStatic(site.span(), Lists.class, "extend", list, alike);
  }

  public static Expr extend(Site site) {
    Expr list = target(site);
    Expr more = Coerce.list(site, site.operand(1));
    return site.operandCount() == 2
        ? extend(site, list, more)
        : Exprs.callStatic(
            site.span(),
            Lists.class,
            "extend",
            list,
            site.convert(more, list.type()),
            Coerce.truth(site.operand(2)));
  }

  /** The built-in {@code list}. */
  static Expr convert(Site site) {
    Expr value = site.operand(0);
    if (value.type().equals(Type.STRING)) {
      return fresh(site, Exprs.callStatic(site.span(), Strings.class, "characters", value));
    }
    return Types.isList(value.type())
        ? copy(value)
        : Exprs.callStatic(site.span(), Convert.class, "toList", Coerce.dynamic(site, value));
  }

  public static Expr copy(Expr list) {
    return Exprs.callStatic(list.span(), Lists.class, "copyOf", list)
        .withTypeArguments(Types.elementOf(list.type()));
  }

  static Expr reverse(Site site) {
    Expr value = Coerce.present(site, site.operand(0));
    if (value.type().equals(Type.STRING)) {
      if (site.isUnused() && value instanceof Expr.Read read) {
        site.warn(Message.REVERSED_TEXT_DROPPED, read.variable().name());
      }
      return Exprs.callStatic(site.span(), Text.class, "reversed", value);
    }
    Class<?> owner = Types.isList(value.type()) ? Lists.class : Values.class;
    return Exprs.callStatic(site.span(), owner, "reverse", value);
  }

  static Expr length(Site site) {
    Expr value = Coerce.present(site, site.operand(0));
    if (Types.isList(value.type())) {
      return Exprs.cast(Exprs.callMethod(site.span(), value, "size"), Primitive.LONG);
    }
    if (Types.isNumber(value.type())) {
      site.report(
          Problem.error(site.span(), Message.NO_LENGTH, site.describe(value.type())).asLate());
    }
    Class<?> owner = value.type().equals(Type.STRING) ? Strings.class : Values.class;
    return Exprs.callStatic(site.span(), owner, "length", value);
  }

  /** The list or str whose length a typed expression is, or null. */
  static @Nullable Expr measuredBy(Expr length) {
    if (length instanceof Expr.Cast cast) {
      return measuredBy(cast.operand());
    } else if (length instanceof Expr.LibraryCall call && call.name().equals("size")) {
      return call.receiver();
    }
    return length instanceof Expr.LibraryCall call
            && call.owner() == Strings.class
            && call.name().equals("length")
        ? call.arguments().get(0)
        : null;
  }

  /** The elements of a typed list that is spelt out; none for any other expression. */
  static List<Expr> listedIn(Expr list) {
    return list instanceof Expr.LibraryCall call
            && call.owner() == Lists.class
            && call.name().equals("of")
        ? call.arguments()
        : List.of();
  }

  /** {@code max} or {@code min}, which give None for an empty list. */
  static Rule extreme(String method) {
    return site -> {
      Expr found =
          site.typed(
              Builtin.calling(Lists.class, method, Builtin.As.LIST, Builtin.As.FLAG).apply(site));
      List<Expr> listed = site.operandCount() == 1 ? listedIn(site.operand(0)) : List.of();
      boolean isLong = found.type() == Primitive.LONG;
      if (listed.size() > 1
          && listed.size() <= FEW
          && (isLong || found.type().equals(Types.WHOLE))) {
        return listed.stream()
            .reduce(
                (first, second) ->
                    isLong
                        ? Exprs.callStatic(site.span(), Math.class, method, first, second)
                        : Exprs.callMethod(site.span(), first, method, second))
            .orElseThrow();
      }
      return listed.isEmpty() ? Exprs.cast(found, found.type().orNull()) : found;
    };
  }

  /** What {@code for x in} runs over. */
  public static Expr elements(Site site) {
    Expr value = Coerce.present(site, site.operand(0));
    if (value.type().equals(Type.STRING)) {
      return Exprs.callStatic(site.span(), Strings.class, "characters", value);
    }
    return Types.isList(value.type())
        ? value
        : Exprs.callStatic(site.span(), Values.class, "elements", value);
  }

  private static Expr target(Site site) {
    return Coerce.list(site, site.operand(0));
  }

  private static Expr element(Site site, Expr list, Expr value) {
    return site.convert(value, Types.elementOf(list.type()));
  }

  /** The same, for a loop that may change the length of its list. */
  public static Expr liveElements(Site site) {
    Expr list = site.typed(elements(site));
    return Exprs.callStatic(site.span(), Loops.class, "live", list);
  }
}
