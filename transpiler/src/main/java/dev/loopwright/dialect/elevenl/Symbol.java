package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.ElevenlParser.ExpressionContext;
import dev.loopwright.frontend.names.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name means. */
sealed interface Symbol {
  /** A variable or a parameter. */
  final class Local implements Symbol {
    private final Variable variable;
    private final Holder holder;
    private @Nullable String readOnlyAdvice;
    private boolean constant;
    private boolean assigned;

    Local(Variable variable, Holder holder) {
      this.variable = variable;
      this.holder = holder;
    }

    Variable variable() {
      return variable;
    }

    Holder holder() {
      return holder;
    }

    /** What to write instead, if it cannot be assigned; otherwise null. */
    @Nullable String readOnlyAdvice() {
      return readOnlyAdvice;
    }

    void makeReadOnly(String advice) {
      readOnlyAdvice = advice;
    }

    boolean isConstant() {
      return constant;
    }

    void makeConstant() {
      constant = true;
      makeReadOnly("it is a constant; declare it without the `-`");
    }

    boolean isAssigned() {
      return assigned;
    }

    void markAssigned() {
      assigned = true;
    }
  }

  /** A reference that is assigned through: each mention stands for the place itself. */
  record Reference(Expr place) implements Symbol {}

  /** A function. */
  record Named(Routine routine) implements Symbol {}

  /** A type or an enum. */
  record Defined(UserType type) implements Symbol {}

  /** Another name for a type, perhaps with parameters. */
  record Alias(List<String> parameters, ExpressionContext meaning, Scope<Symbol> scope)
      implements Symbol {}

  /** A parameter of an alias, while the alias is being read. */
  record Bound(Type type) implements Symbol {}
}
