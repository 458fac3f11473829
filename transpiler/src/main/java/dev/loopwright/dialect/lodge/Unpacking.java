package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.rules.Operands;
import dev.loopwright.dialect.lodge.rules.Tuples;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IndexContext;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Translates {@code (a, b) := value}. All of the value is computed before anything is assigned. */
record Unpacking(Store assignments, Names names) {
  /** Assigns one part, or declares a new name with it. */
  interface Store {
    List<Stmt> store(Span span, ExpressionContext target, Expr value);
  }

  List<Stmt> unpack(Span span, ExpressionContext left, Expr value) {
    List<ExpressionContext> targets = Objects.requireNonNull(Expressions.tupleParts(left));
    if (value instanceof Expr.Operation tuple
        && tuple.name().equals("(,)")
        && tuple.operands().size() == targets.size()) {
      return storeEach(span, targets, tuple.operands());
    }
    List<Stmt> statements = new ArrayList<>();
    Variable whole = Variable.inferred(span, wholeName(targets));
    statements.add(
        new Stmt.Declare(span, whole, Exprs.operation(value.span(), ":=", Tuples::whole, value)));
    for (int index = 0; index < targets.size(); index++) {
      Rule part = Tuples.unpack(index, targets.size());
      statements.addAll(
          assignments.store(
              span,
              targets.get(index),
              Exprs.operation(value.span(), ":=", part, Exprs.read(span, whole))));
    }
    return statements;
  }

  private static String wholeName(List<ExpressionContext> targets) {
    boolean isPair =
        targets.size() == 2 && targets.stream().allMatch(each -> Expressions.name(each) != null);
    return isPair ? targets.get(0).getText() + " and " + targets.get(1).getText() : "tuple";
  }

  /** A tuple that is written out need not be made; its values wait in variables, if they must. */
  private List<Stmt> storeEach(Span span, List<ExpressionContext> targets, List<Expr> values) {
    int last = targets.size() - 1;
    boolean areNames =
        targets.stream().allMatch(each -> Expressions.name(each) != null)
            && targets.stream().map(Expressions::name).distinct().count() == targets.size();
    boolean isSwap =
        last == 1 && spells(values.get(0), targets.get(1)) && spells(values.get(1), targets.get(0));
    List<Stmt> statements = new ArrayList<>();
    List<Stmt> stores = new ArrayList<>();
    for (int index = 0; index <= last; index++) {
      ExpressionContext target = targets.get(index);
      String name = Expressions.name(target);
      Expr value = values.get(index);
      Expr typed = Exprs.operation(value.span(), ":=", Operands::initial, value);
      if (areNames && name != null && names.find(name) == null) {
        statements.addAll(assignments.store(span, target, typed));
      } else if (index == last && (areNames || isSwap)) {
        statements.addAll(assignments.store(span, target, value));
      } else {
        Variable next = Variable.inferred(value.span(), name == null ? "value" : "new_" + name);
        statements.add(new Stmt.Declare(span, next, typed));
        stores.addAll(assignments.store(span, target, Exprs.read(value.span(), next)));
      }
    }
    statements.addAll(stores);
    return statements;
  }

  /** Whether the value is the element itself, whose place no store can move. */
  private static boolean spells(Expr value, ExpressionContext element) {
    return element instanceof IndexContext
        && !element.getText().matches(".*\\[.*\\[.*")
        && value.span().text().replace(" ", "").equals(element.getText());
  }
}
