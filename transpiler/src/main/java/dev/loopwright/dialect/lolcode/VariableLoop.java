package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.LoopRules;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;

/** A loop whose label is a new name, a variable or a slot. */
final class VariableLoop extends LabelLoop {
  VariableLoop(Walk walk, LabelLoopContext node) {
    super(walk, node);
  }

  @Override
  Stmt translate() {
    if (name == null || node.target != null) {
      return eating();
    } else if (walk.names.variable(name, labelSpan.start()) == null) {
      return repeating(declareLabel(name));
    }
    return walk.hindsight.holds(Fact.MAY_BE_EDIBLE, name) ? eating() : repeating(true);
  }

  /** Returns whether the program uses the new name as a variable. */
  private boolean declareLabel(String label) {
    Binding binding =
        new Binding(outer, node.label, Variable.widening(labelSpan, label), labelSpan.start());
    outer.implied.put(label, binding);
    boolean isVariable = walk.hindsight.holds(Fact.OUTLIVES, node.label);
    if (isVariable) {
      walk.declarations.start(labelSpan, binding, Exprs.literal(labelSpan, true));
    }
    return isVariable;
  }

  private Stmt repeating(boolean hasVariable) {
    Expr condition = walk.perhaps(() -> goesOn(hasVariable ? label() : null));
    if (hasVariable) {
      condition = unlessNull(label(), condition);
    }

    String form =
        hasVariable
            ? "A loop labelled with a variable runs until `" + name + "` is NOOB or empty"
            : "A loop whose label is only a name repeats"
                + (node.guard() == null ? " until something leaves it" : "");
    Driver driver = condition == null ? new Driver.Forever() : new Driver.While(condition);
    return loop(open(form), driver);
  }

  /** Over a BUKKIT or file. Without EATIN, it may turn out that the variable holds neither. */
  private Stmt eating() {
    Label label =
        open(
            "A loop labelled with a BUKKIT or a file visits what " + labelSpan.quoted() + " holds");
    Expr source = label();
    Expr stillThere = label();
    declareTarget();
    Variable element = item();
    if (!Ordering.calls(node.label)) {
      leaveIf(label, isNull(stillThere));
    }
    Expr subject = deliver(element);
    if (node.target == null) {
      subject = Exprs.operation(labelSpan, "IM IN YR", LoopRules::variable, stillThere, subject);
    }
    test(label, subject);
    Stmt.Loop shape = loop(label, new Driver.Each(element, source));
    return new Stmt.Deferred(span, LoopRules.eating(node.target != null), shape);
  }
}
