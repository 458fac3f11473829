package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.UserType;

/**
 * Asks whether a value has a type.
 *
 * @param exactly whether a derived type does not count
 */
public record TypeTest(Type wanted, boolean exactly) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Expr value = code.operand(0);
    UserType known = code.users().of(value.type());
    UserType target = code.users().of(wanted);
    if (known == null || target == null || !(target.isA(known) || known.isA(target))) {
      return code.literal(value.type().equals(wanted));
    }
    return code.let(
        value,
        "object",
        held -> {
          Expr test =
              known.isA(target)
                  ? code.literal(!exactly || known == target)
                  : Exprs.instanceOf(code.span(), held, wanted, null);
          for (UserType derived : code.users().all()) {
            if (exactly && derived.base() == target && derived.isA(known)) {
              test =
                  code.binary(
                      Operator.AND,
                      test,
                      Exprs.not(Exprs.instanceOf(code.span(), held, derived.type(), null)));
            }
          }
          return test;
        });
  }

  public static Expr castOrNull(ExprBuilder code, Expr value, Type wanted) {
    UserType known = code.users().of(value.type().withoutNull());
    UserType target = code.users().of(wanted);
    if (known == null || target == null || known == target || !target.isA(known)) {
      return code.convert(value, wanted.orNull());
    }
    return code.let(
        value,
        "object",
        held ->
            code.conditional(
                Exprs.instanceOf(code.span(), held, wanted, null),
                code.cast(held, wanted),
                Exprs.nullValue(code.span())));
  }
}
