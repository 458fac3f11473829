package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.EMPTY;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isList;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import java.util.ArrayList;
import java.util.List;

/** An array that is written out. */
public record ArrayLiteral() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Type expected = code.site().expected() == null ? VOID : code.site().expected().withoutNull();
    Type declared = isList(expected) && !expected.equals(EMPTY) ? element(expected) : null;
    List<Expr> elements = new ArrayList<>();
    for (int i = 0; i < code.site().operandCount(); i++) {
      elements.add(code.site().operand(i, declared));
    }
    return Sequences.literal(
        code,
        declared == null ? charsIfAllSingle(code, elements, code.site().untypedFrom(0)) : elements,
        declared);
  }

  /** Literals of one character are Chars if all values are, as in the reference. */
  static List<Expr> charsIfAllSingle(ExprBuilder code, List<Expr> values, List<Expr> written) {
    List<Expr> chars = new ArrayList<>();
    for (Expr value : values) {
      Expr single =
          written.get(chars.size()) instanceof Expr.Literal
              ? Texts.charIfSingle(code, value)
              : value;
      if (single.type() != CHAR) {
        return values;
      }
      chars.add(single);
    }
    return chars;
  }
}
