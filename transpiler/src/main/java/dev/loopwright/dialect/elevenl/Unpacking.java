package dev.loopwright.dialect.elevenl;

import static dev.loopwright.dialect.elevenl.Types.RANGE;
import static dev.loopwright.dialect.elevenl.Types.isList;
import static dev.loopwright.dialect.elevenl.Types.isText;
import static dev.loopwright.dialect.elevenl.Types.isTuple;
import static dev.loopwright.dialect.elevenl.Types.items;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import java.util.List;

/** One of the {@code count} values that a tuple or an array is unpacked into. */
record Unpacking(int index, int count) implements Place {
  @Override
  public Expr read(Code code, List<Expr> operands) {
    Expr whole = code.value(operands.get(0));
    Type type = TupleValues.viewOf(code, whole).type();
    if (isTuple(type) && items(type).size() != count) {
      throw code.reject("cannot unpack " + code.describe(whole) + " into " + count + " names");
    } else if (!isTuple(type) && !isList(type) && !isText(type) && !type.equals(RANGE)) {
      throw code.reject("cannot unpack a value of type " + code.describe(whole));
    }
    return new Index(false).read(code, List.of(whole, code.literal(index)));
  }

  @Override
  public Expr write(Code code, List<Expr> operands, Expr value) {
    return new Index(false).write(code, List.of(operands.get(0), code.literal(index)), value);
  }
}
