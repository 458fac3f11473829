package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrimaryContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known before inference about the parameters of methods and of function variables. */
final class KnownSignatures {
  private final Map<String, Set<String>> methodParameters = new HashMap<>();
  private final Map<LambdaContext, Signature> lambdas = new HashMap<>();
  private final Map<Variable, Signature> variables = new HashMap<>();

  /** The parameters of all methods of this name, which a call of one may name. */
  Set<String> methodParameters(String method) {
    return methodParameters.computeIfAbsent(method, name -> new HashSet<>());
  }

  void note(LambdaContext lambda, Signature signature) {
    lambdas.put(lambda, signature);
  }

  /** A variable that takes its type from a function takes its names and defaults too. */
  void adopt(Variable variable, ExpressionContext value, Scope<Symbol> names) {
    String name = Expressions.name(value);
    Signature signature = name == null ? null : of(names.find(name));
    if (value instanceof PrimaryContext primary && primary.atom() instanceof LambdaContext lambda) {
      signature = lambdas.get(lambda);
    }
    if (signature != null) {
      variables.put(
          variable, new Signature(variable.name(), signature.function(), signature.parameters()));
    }
  }

  @Nullable Signature of(@Nullable Symbol symbol) {
    if (symbol instanceof Symbol.Named named) {
      return named.signature();
    }
    return symbol instanceof Symbol.Local local ? variables.get(local.variable()) : null;
  }
}
