package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BinaryContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NotContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose label is a call or an operation. It is a three-part {@code for} where one statement
 * takes the next value, and otherwise takes it at the top of each pass.
 */
final class EvaluatingLoop extends LabelLoop {
  private final Label label;

  /** The first operand, if the result is stored there. */
  private final @Nullable ReferenceContext counted;

  EvaluatingLoop(Statements statements, LabelLoopContext node) {
    super(statements, node);
    label = open("A loop labelled with a call or an operation takes its result before each pass");
    boolean isCall = node.label instanceof NamedContext || node.label instanceof BareCallContext;
    counted =
        isCall || node.target != null
            ? null
            : variableIn(node.label.getChild(ExpressionContext.class, 0));
  }

  @Override
  Stmt translate() {
    if (node.target == null) {
      declareTarget();
    }
    Expr first = translation.perhaps(this::label);
    Expr next = translation.perhaps(this::label);
    if (node.target != null) {
      declareTarget();
    }
    boolean neverNull = node.label instanceof BinaryContext || node.label instanceof NotContext;
    boolean storesOutside = counted != null || (node.target != null && ownTarget == null);
    if (storesOutside && neverNull) {
      return storing(first, next);
    }
    return storesOutside || translation.facts.holds(Fact.IT_KEPT, node)
        ? testingInside(first)
        : withOwnVariable(first, next);
  }

  /** Every result goes straight into a variable from outside the loop. */
  private Stmt storing(Expr first, Expr next) {
    Supplier<Target> place =
        () -> counted == null ? target() : expressions.references.target(counted);
    Stmt start = Stmt.evaluate(translation.perhaps(() -> place.get().write(first)));
    Expr subject = translation.perhaps(() -> place.get().read());
    boolean mayTestIt = node.guard() != null && node.guard().getText().contains("IT");
    boolean keepsIt =
        translation.facts.holds(Fact.IT_KEPT, node)
            || (mayTestIt && translation.facts.holds(Fact.IT_KEPT, node.block()));
    if (keepsIt) {
      pass.statements.add(start);
    }
    if (counted != null) {
      deliverToIt(subject);
    }
    if (keepsIt) {
      test(label, subject);
      return loop(label, new Driver.Forever());
    }
    Stmt step = Stmt.evaluate(translation.perhaps(() -> place.get().write(next)));
    Expr condition = conditionOfPass(subject);
    Driver driver = condition == null ? new Driver.Forever() : new Driver.While(condition);
    return loop(label, driver).withSteps(List.of(start), List.of(step));
  }

  /** Nothing outside the loop sees its values. */
  private Stmt withOwnVariable(Expr first, Expr next) {
    Variable value = item();
    Expr condition = unlessNull(Exprs.read(labelSpan, value), conditionOfPass(deliver(value)));
    Stmt start = new Stmt.Declare(labelSpan, value, first);
    Stmt step = Stmt.assign(labelSpan, value, next);
    return loop(label, new Driver.While(condition)).withSteps(List.of(start), List.of(step));
  }

  /** A result is stored outside the loop, but only if it is not null. */
  private Stmt testingInside(Expr result) {
    Variable value = item();
    pass.statements.add(new Stmt.Declare(labelSpan, value, result));
    Expr read = Exprs.read(labelSpan, value);
    leaveIf(label, isNull(read));
    if (counted != null) {
      pass.add(translation.perhaps(() -> expressions.references.target(counted).write(read)));
    }
    test(label, deliver(value));
    return loop(label, new Driver.Forever());
  }
}
