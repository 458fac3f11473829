package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Meaning;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.source.Span;

/** A function that is called by its name, or a method. */
public final class Routine implements Meaning {
  public final Frame frame;
  public final Node.Def definition;
  public final Function function;
  public final Signature signature;

  Routine(Frame frame, Node.Def definition, String name, Signature signature) {
    this.frame = frame;
    this.definition = definition;
    this.function = new Function(definition.span(), name);
    this.signature = signature;
    function.setParameters(
        definition.parameters().stream()
            .map(parameter -> frame.variable(parameter.text()))
            .toList());
  }

  Expr asValue(Span span) {
    return signature.asValue(
        span, "of", given -> FunctionValues.returning(Exprs.call(span, function, given)));
  }
}
