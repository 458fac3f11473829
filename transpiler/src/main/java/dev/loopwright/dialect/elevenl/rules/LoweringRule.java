package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a {@link Lowering} to the shared inference, and lets the front end recognise it again. */
public record LoweringRule(Lowering meaning, UserTypes users) implements Rule {
  @Override
  public Expr apply(Site site) {
    return meaning.apply(new ExprBuilder(site, users));
  }

  /** The meaning of an untyped operation; null for any other expression. */
  public static @Nullable Lowering of(Expr expr) {
    return expr instanceof Expr.Operation operation && operation.rule() instanceof LoweringRule form
        ? form.meaning
        : null;
  }

  public static List<Expr> operands(Expr operation) {
    return ((Expr.Operation) operation).operands();
  }

  public static Expr withOperands(Expr operation, List<Expr> operands) {
    Expr.Operation old = (Expr.Operation) operation;
    return Exprs.operation(old.span(), old.name(), old.rule(), operands);
  }
}
