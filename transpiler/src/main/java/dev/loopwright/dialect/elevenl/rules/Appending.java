package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isList;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;

/** Adds to the end of an array. */
public final class Appending {
  private Appending() {}

  /** Appends an untyped operand: one element, or all of an array or a range of them. */
  public static Expr append(ExprBuilder code, Expr list, Expr operand) {
    if (!isList(list.type())) {
      throw code.reject(Message.APPEND_TO_NON_ARRAY, code.describe(list));
    }
    Type element = element(list.type());
    Expr value = code.site().typed(operand);
    Type given = value.type().withoutNull();
    if (Sequences.depth(given) > Sequences.depth(element)) {

      return extend(code, list, operand);
    }
    Expr added =
        code.method(list, "add" + unboxedSuffix(list.type()), code.convert(value, element));
    return code.site().forEffect(added);
  }

  public static Expr extend(ExprBuilder code, Expr list, Expr operand) {
    Expr source = code.value(operand);
    Expr elements =
        Sequences.convertElements(code, Sequences.asList(code, source), element(list.type()));
    return code.site().forEffect(code.method(list, "addAll", elements));
  }
}
