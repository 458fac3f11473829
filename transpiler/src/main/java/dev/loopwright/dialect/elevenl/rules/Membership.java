package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.Elements;
import java.util.List;

/**
 * The operator {@code C}. Against a range or a tuple written out, it is plain comparisons.
 *
 * @param stopsAtMatch whether alternatives after the one that matches go unevaluated, as in a
 *     switch
 */
public record Membership(boolean stopsAtMatch) implements Lowering {
  /** A case of a switch such as {@code < 0}. It only ever stands to the right of a membership. */
  public record Bound(String operator) implements Lowering {
    @Override
    public Expr apply(ExprBuilder code) {
      return code.operand(0);
    }
  }

  @Override
  public Expr apply(ExprBuilder code) {
    Expr element = code.site().operand(0);
    Expr container = code.site().untyped(1);
    Lowering form = LoweringRule.of(container);
    if (form instanceof TupleLiteral
        || (form instanceof RangeForm range && range.isBetweenOperands())) {
      if (stopsAtMatch || !mayAct(code, container)) {
        return code.let(element, "value", value -> matches(code, value, container));
      }
      Expr value = code.site().once(element, "value");
      return matches(code, value, evaluated(code, container));
    }
    return contains(code, code.operand(1), code.present(element));
  }

  private static boolean mayAct(ExprBuilder code, Expr alternatives) {
    return LoweringRule.operands(alternatives).stream()
        .anyMatch(
            part ->
                isWrittenOut(part)
                    ? mayAct(code, part)
                    : !part.isSimple()
                        && !(LoweringRule.of(part) instanceof Enums.SharedName)
                        && LibraryMethods.mayAct(code.site().typed(part)));
  }

  private static boolean isWrittenOut(Expr alternatives) {
    return LoweringRule.of(alternatives) instanceof TupleLiteral
        || LoweringRule.of(alternatives) instanceof RangeForm;
  }

  /** The alternatives with all their values computed, since the comparisons may stop early. */
  private static Expr evaluated(ExprBuilder code, Expr alternatives) {
    return LoweringRule.withOperands(
        alternatives,
        LoweringRule.operands(alternatives).stream()
            .map(
                part ->
                    isWrittenOut(part)
                        ? evaluated(code, part)
                        : part instanceof Expr.Literal
                                || LoweringRule.of(part) instanceof Enums.SharedName
                            ? part
                            : code.site().once(part, "bound"))
            .toList());
  }

  /** Whether a value that may be repeated matches an untyped alternative, or a tuple of them. */
  public static Expr matches(ExprBuilder code, Expr value, Expr alternatives) {
    if (!(LoweringRule.of(alternatives) instanceof TupleLiteral)) {
      return matchesOne(code, value, alternatives);
    }
    Expr any = null;
    for (Expr alternative : LoweringRule.operands(alternatives)) {
      Expr test = matchesOne(code, value, alternative);
      any = any == null ? test : code.binary(Operator.OR, any, test);
    }
    return any == null ? code.literal(false) : any;
  }

  private static Expr matchesOne(ExprBuilder code, Expr value, Expr alternative) {
    Lowering form = LoweringRule.of(alternative);
    if (form instanceof Bound bound) {
      return Comparisons.apply(code, bound.operator, value, code.value(alternative));
    } else if (!(form instanceof RangeForm range)) {
      return Comparisons.equal(
          code, value, code.site().typed(Enums.against(code, alternative, value.type())), true);
    } else if (!range.isBetweenOperands()) {
      return contains(code, code.value(alternative), value);
    } else {
      List<Expr> bounds = LoweringRule.operands(alternative);
      Expr low = code.value(bounds.get(0));
      Expr above = Comparisons.apply(code, range.excludesStart() ? ">" : ">=", value, low);
      if (range.end() == RangeForm.End.NONE) {
        return above;
      }
      String below = range.end() == RangeForm.End.INCLUDED ? "<=" : "<";
      Expr high = code.value(bounds.get(1));
      return code.binary(Operator.AND, above, Comparisons.apply(code, below, value, high));
    }
  }

  private static Expr contains(ExprBuilder code, Expr container, Expr element) {
    Type type = container.type();
    Expr own = Calling.overloaded(code, "C", container, element);
    if (own != null) {
      return own;
    } else if (isText(type) && isText(element.type())) {
      Expr text = Texts.string(code, container);
      return element.type() == CHAR
          ? code.binary(
              Operator.GREATER_OR_EQUAL, code.method(text, "indexOf", element), code.literal(0))
          : code.method(text, "contains", element);
    } else if (type.equals(RANGE)) {
      return code.method(container, "contains", Numerics.argument(code, "C", element, INT));
    }
    if (Sequences.withoutCopy(container) instanceof Expr.LibraryCall keys
        && keys.name().equals("keySet")
        && keys.receiver() != null
        && !LibraryMethods.mayAct(element)) {
      return contains(code, keys.receiver(), element);
    }
    Expr collection = isSet(type) || isDict(type) ? container : Sequences.asList(code, container);
    Type wanted = contents(collection.type()).get(0);
    String method = isDict(type) ? "containsKey" : "contains";
    if (Numerics.isNumber(wanted)
        && Numerics.isNumber(element.type())
        && mayLose(code, element, wanted)) {
      // It is there only if it survives the conversion.
      return code.let(
          element,
          "value",
          value ->
              code.binary(
                  Operator.AND,
                  Comparisons.equal(code, code.convert(value, wanted), value, true),
                  code.method(collection, method, code.convert(value, wanted))));
    } else if (!wanted.equals(element.type()) && mayLose(code, element, wanted)) {
      Expr all = isDict(type) ? code.method(container, "keySet") : collection;
      return code.let(
          element,
          "value",
          value -> {
            Expr test = code.lambda("each", wanted, e -> Comparisons.equal(code, e, value, true));
            return code.call(Lists.class, "any", all, test);
          });
    }
    if (isList(collection.type())) {
      Conformance.requireEquality(code, wanted);
      if (Ordering.holdsFloats(wanted) && !collection.type().is(DoubleList.class)) {
        return code.call(Elements.class, "contains", collection, code.convert(element, wanted));
      }
    }
    return code.method(collection, method, code.convert(element, wanted));
  }

  /** Whether converting the value to the container's type could make it another value. */
  private static boolean mayLose(ExprBuilder code, Expr value, Type wanted) {
    boolean single = Texts.charIfSingle(code, value).type() == wanted;
    return !single && !wanted.equals(code.site().join(value.type(), wanted));
  }
}
