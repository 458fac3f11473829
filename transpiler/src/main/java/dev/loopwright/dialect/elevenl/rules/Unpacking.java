package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.source.Words;
import java.util.List;

/** One of the {@code count} values that a tuple, an array or an object is unpacked into. */
public record Unpacking(int index, int count) implements Place {
  @Override
  public Expr read(ExprBuilder code, List<Expr> operands) {
    Expr whole = code.value(operands.get(0));
    Type type = Tuples.viewOf(code, whole).type();
    UserType user = code.users().of(type);
    if (user != null && !user.isEnum() && user.base() == null) {
      return field(code, user, whole);
    } else if (isTuple(type) && items(type).size() != count) {
      throw code.reject(Message.UNPACKED_COUNT, code.describe(whole), count);
    } else if (!isTuple(type) && !isList(type) && !isText(type) && !type.equals(RANGE)) {
      throw code.reject(Message.NOT_UNPACKABLE, code.describe(whole));
    }
    return new Index(false).read(code, List.of(whole, code.literal(index)));
  }

  @Override
  public Expr write(ExprBuilder code, List<Expr> operands, Expr value) {
    Expr current = read(code, operands);
    return current instanceof Expr.Field
        ? Exprs.assign(code.span(), current, value)
        : new Index(false).write(code, List.of(operands.get(0), code.literal(index)), value);
  }

  /** An object comes apart into its fields, in the order of their declarations. */
  private Expr field(ExprBuilder code, UserType type, Expr object) {
    List<Stmt.Declare> fields = type.declaration().fields();
    if (fields.size() != count) {
      throw code.reject(
          Message.UNPACKED_FIELD_COUNT,
          Words.count(fields.size(), "field"),
          code.describe(object),
          count);
    }
    return code.site().typed(Exprs.field(code.span(), object, fields.get(index).variable()));
  }
}
