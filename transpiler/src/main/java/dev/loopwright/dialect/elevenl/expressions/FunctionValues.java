package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a function of the program, or a built-in one, into a value. */
record FunctionValues(Context context) {

  /** The built-ins that can be passed as a function of one argument, and of two. */
  private static final Set<String> UNARY =
      Set.of(
          "abs",
          "acos",
          "all",
          "any",
          "Array",
          "asin",
          "atan",
          "bin",
          "ceil",
          "commatize",
          "cos",
          "degrees",
          "exp",
          "factorial",
          "floor",
          "hex",
          "log",
          "log10",
          "log2",
          "print",
          "product",
          "radians",
          "reversed",
          "round",
          "Set",
          "sign",
          "sin",
          "sorted",
          "sqrt",
          "sum",
          "tan");

  private static final Set<String> BINARY = Set.of("atan2", "gcd", "max", "min", "pow");

  /** A function of the program as a value, which takes the arguments that have no default. */
  Expr asValue(Span span, Signature signature) {
    int count = signature.required() == 0 ? signature.parameters().size() : signature.required();
    List<Variable> parameters = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters().subList(0, count)) {

      parameters.add(parameter.variable().copy().setByReference(false).setOwnsValue(false));
    }

    Lowering call = new FunctionCall(signature, Collections.nCopies(count, ""));

    return Exprs.forwarding(
        span, parameters, arguments -> context.operation(span, signature.name(), call, arguments));
  }

  /** A built-in function or type as a value; null if there is none of that name. */
  @Nullable Expr builtInAsValue(Span span, String name) {
    int count = BINARY.contains(name) ? 2 : 1;
    return count == 2 || UNARY.contains(name) || context.typeNames.named(name) != null
        ? asValue(
            span,
            count,
            values -> context.builtIn(span, name, values, Collections.nCopies(count, "")))
        : null;
  }

  static Expr asValue(Span span, int count, ExprBuilder.Body body) {
    List<Variable> parameters = new ArrayList<>();
    for (String name : count == 1 ? List.of("value") : List.of("left", "right")) {
      parameters.add(Variable.inferred(span, name));
    }
    return Exprs.forwarding(span, parameters, body::of);
  }

  static boolean isBuiltIn(String name) {
    return UNARY.contains(name) || BINARY.contains(name);
  }
}
