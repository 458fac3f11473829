package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.source.Span;

/** A function that is called by its name, or a method. */
final class Routine implements Meaning {
  final Frame frame;
  final Node.Def definition;
  final Function function;
  final Signature signature;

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
