package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.ast.RuntimeTypes.hasTupleClass;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.longTuple;
import static dev.loopwright.dialect.elevenl.model.Types.namedTuple;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * A tuple that is written out.
 *
 * @param names the items' names, if they have any
 */
public record TupleLiteral(List<String> names) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Site site = code.site();
    Type expected = site.expected() == null ? VOID : site.expected().withoutNull();
    int size = site.operandCount();
    if (!hasTupleClass(size)) {
      Expr array = Sequences.literal(code, site.operands(), null);
      return code.cast(array, longTuple(element(array.type())));
    }
    boolean declared = isTuple(expected) && items(expected).size() == size;
    List<Expr> items = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      items.add(site.operand(i, declared ? part(expected, i) : null));
    }
    Expr tuple = Tuples.of(code, items);
    return names.isEmpty() ? tuple : code.cast(tuple, namedTuple(names, items(tuple.type())));
  }
}
