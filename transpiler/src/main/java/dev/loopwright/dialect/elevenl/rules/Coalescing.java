package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.elevenl.Values;
import java.util.Objects;

/**
 * The operator {@code ?}: the left operand, or else the right one. Without one, it is {@code !}.
 */
public record Coalescing() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    if (code.site().operandCount() == 1) {
      Expr value = code.site().operand(0);
      return value.type() instanceof Type.OrNull
          ? code.present(code.call(Values.class, "nonNull", value))
          : value;
    }
    return of(code, code.site().operand(0), code.site().operand(1));
  }

  public static Expr of(ExprBuilder code, Expr value, Expr otherwise) {
    if (value.type() == Type.Special.NULL) {
      return otherwise;
    } else if (value.type().representation() instanceof Type.Primitive) {
      return value;
    }
    Type present = value.type().withoutNull();
    if (!value.isSimple()
        && otherwise.isSimple()
        && otherwise.type().equals(present)
        && !(present instanceof Type.User)) {
      return code.cast(code.call(Objects.class, "requireNonNullElse", value, otherwise), present);
    }
    return code.let(
        value,
        "found",
        held ->
            code.conditional(
                Comparisons.equal(code, held, Exprs.nullValue(code.span()), false),
                code.present(held),
                otherwise));
  }
}
