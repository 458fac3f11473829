package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name means. */
public sealed interface Symbol {
  /** A variable or a parameter. */
  final class Local implements Symbol {
    private final Variable variable;

    private @Nullable String readOnlyAdvice;
    private boolean constant;
    private boolean assigned;

    public Local(Variable variable) {
      this.variable = variable;
    }

    public Variable variable() {
      return variable;
    }

    public Expr read(Span span) {
      return Exprs.read(span, variable);
    }

    /** What to write instead, if it cannot be assigned; otherwise null. */
    public @Nullable String readOnlyAdvice() {
      return readOnlyAdvice;
    }

    public void makeReadOnly(String advice) {
      readOnlyAdvice = advice;
    }

    public boolean isConstant() {
      return constant;
    }

    public void makeConstant() {
      constant = true;
      makeReadOnly("it is a constant; declare it without the `-`");
    }

    public boolean isAssigned() {
      return assigned;
    }

    public void markAssigned() {
      assigned = true;
    }
  }

  /** A function. */
  record Named(Signature signature) implements Symbol {}

  /** A type or an enum. */
  record Defined(UserType type) implements Symbol {}

  /** Another name for a type, perhaps with parameters. */
  record Alias(List<String> parameters, ExpressionContext meaning, Scope<Symbol> scope)
      implements Symbol {}

  /** A parameter of an alias, while the alias is being read. */
  record Bound(Type type) implements Symbol {}
}
