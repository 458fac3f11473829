package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.runtime.lodge.Generators;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Applies an operator or a function to each element of the operands that have elements. The result
 * is a generator if one of them is, and otherwise a list.
 *
 * @param first the first operand that may be broadcast
 */
public record Broadcast(
    Classes classes, int first, java.util.function.Function<List<Expr>, Expr> operation)
    implements Rule {
  @Override
  public Expr apply(Site site) {
    Span span = site.span();
    List<Expr> arguments = new ArrayList<>();
    List<Variable> elements = new ArrayList<>();
    List<Expr> operands = new ArrayList<>();
    List<Expr> samples = new ArrayList<>();
    boolean isLazy = false;
    for (Expr value : site.operands()) {
      Expr kept = site.once(value, "operand");
      if (operands.size() >= first
          && Set.of(Kind.LIST, Kind.SET, Kind.GENERATOR, Kind.ITERABLE, Kind.TUPLE)
              .contains(Kind.of(value.type()))) {
        Expr source = Iteration.iterable(site, kept, classes);
        Variable element =
            Variable.declared(
                span,
                elements.isEmpty() ? "element" : "other",
                Iteration.elementType(site, source));
        arguments.add(source);
        elements.add(element);
        operands.add(Exprs.read(span, element));
        samples.add(new Expr.Read(span, element, element.type()));
        isLazy |= Kind.GENERATOR.has(value);
      } else {
        operands.add(kept);
        samples.add(kept);
      }
    }
    if (elements.isEmpty() || elements.size() > 2) {
      throw site.reject(Message.BROADCAST_WITHOUT_SEQUENCE);
    }
    Type result = Operands.requireValue(site.typed(operation.apply(samples))).type();
    arguments.add(
        Exprs.lambda(
            span,
            elements,
            result,
            Stmt.block(span, new Stmt.Return(span, operation.apply(operands)))));
    Expr values = site.typed(Exprs.callStatic(span, Generators.class, "map", arguments));
    return isLazy ? values : Iteration.toList(site, values, classes);
  }
}
