package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.elevenl.Dict;
import java.util.ArrayList;
import java.util.List;

/** A dictionary that is written out. Its operands are keys and values in turn. */
public record DictLiteral() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Type expected = code.site().expected() == null ? VOID : code.site().expected().withoutNull();
    List<List<Expr>> columns = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Expr>> written = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < code.site().operandCount(); i++) {
      written.get(i % 2).add(code.site().untyped(i));
      columns
          .get(i % 2)
          .add(code.site().operand(i, isDict(expected) ? part(expected, i % 2) : null));
    }
    List<Type> types = new ArrayList<>();
    for (List<Expr> column : columns) {
      types.add(
          isDict(expected)
              ? part(expected, types.size())
              : Sequences.common(
                  code, ArrayLiteral.charsIfAllSingle(code, column, written.get(types.size()))));
    }
    Conformance.requireOrder(code, types.get(0));
    List<Expr> items = new ArrayList<>();
    for (int i = 0; i < columns.get(0).size(); i++) {
      Expr key = code.convert(columns.get(0).get(i), types.get(0));
      items.add(Tuples.of(code, List.of(key, code.convert(columns.get(1).get(i), types.get(1)))));
    }
    if (Ordering.holdsUnsigned(types.get(0))) {
      Expr pairs = Sequences.literal(code, items, null);
      return Containers.collect(code, pairs, Type.of(Dict.class, types.get(0), types.get(1)));
    }
    return Exprs.callStatic(code.span(), Dict.class, "of", items)
        .withTypeArguments(types.get(0), types.get(1));
  }
}
