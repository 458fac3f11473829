package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.lodge.Order;
import dev.loopwright.source.Span;
import java.util.List;

/** Sorts, and finds the least or the greatest. */
final class Sorting {
  private Sorting() {}

  /** Sorts the first operand's elements by a method of {@link Order}, and the second if given. */
  static Expr ordered(Site site, String method, Classes classes) {
    Span span = site.span();
    Expr values =
        method.equals("sort")
            ? Iteration.iterable(site, site.operand(0), classes)
            : Iteration.toRead(site, site.operand(0), classes);
    Type element = Iteration.elementType(site, values);
    Expr isBefore;
    if (site.operandCount() > 1) {
      isBefore = site.operandAs(1, new Type.Callable(List.of(element, element), Types.BOOL));
    } else if (Comparisons.hasOrder(element)) {
      return Exprs.callStatic(span, Order.class, method, values);
    } else {
      Variable a = Variable.declared(span, "a", element);
      Variable b = Variable.declared(span, "b", element);
      Expr less =
          new Operators(classes).binary(span, "<", Exprs.read(span, a), Exprs.read(span, b));
      isBefore = Exprs.lambda(span, List.of(a, b), less);
    }
    return Exprs.callStatic(span, Order.class, method, values, isBefore);
  }
}
