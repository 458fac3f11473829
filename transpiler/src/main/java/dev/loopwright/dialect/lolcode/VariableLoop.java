package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.LoopRules;
import dev.loopwright.dialect.lolcode.syntax.LolcodeLexer;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.YarnLiteral;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** A loop whose label is a new name, a variable or a slot. */
final class VariableLoop extends LabelLoop {
  VariableLoop(Statements statements, LabelLoopContext node) {
    super(statements, node);
  }

  @Override
  Stmt translate() {
    if (name == null || node.target != null) {
      return eating();
    } else if (translation.symbols.variable(translation.block(), name, labelSpan.start()) == null) {
      return repeating(declareLabel(name));
    }
    warnIfByAccident(name);
    return translation.facts.holds(Fact.MAY_BE_EDIBLE, name) ? eating() : repeating(true);
  }

  /** In lci a label is only a name, so older programs may not mean the variable. */
  private void warnIfByAccident(String label) {
    Symbol variable = translation.symbols.variable(translation.block(), label, labelSpan.start());
    if (variable != null && !variable.isLabel() && !mentions(node.block(), label)) {
      translation.problems.warning(labelSpan, Message.LABEL_IS_VARIABLE, label);
    }
  }

  /** Whether the code may look at the variable or at IT. */
  private static boolean mentions(ParseTree code, String label) {
    if (code instanceof TerminalNode word) {
      Token token = word.getSymbol();
      List<String> names =
          token.getType() == LolcodeLexer.STRING
              ? YarnLiteral.of(token).names()
              : List.of(token.getText());
      return names.contains(label) || names.contains("IT");
    }
    return IntStream.range(0, code.getChildCount())
        .anyMatch(i -> mentions(code.getChild(i), label));
  }

  /** Returns whether the program uses the new name as a variable. */
  private boolean declareLabel(String label) {
    Symbol symbol =
        new Symbol(outer, node.label, Variable.widening(labelSpan, label), labelSpan.start());
    outer.implied.define(label, symbol);
    boolean isVariable = translation.facts.holds(Fact.OUTLIVES, node.label);
    if (isVariable) {
      declarations.start(labelSpan, symbol, Exprs.literal(labelSpan, true));
    }
    return isVariable;
  }

  private Stmt repeating(boolean hasVariable) {
    Expr condition = translation.perhaps(() -> goesOn(hasVariable ? label() : null));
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
