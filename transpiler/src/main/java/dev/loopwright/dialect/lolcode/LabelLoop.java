package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Logic;
import dev.loopwright.dialect.lolcode.rules.LoopRules;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConstantContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.GuardContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A loop of the foreach proposal, where what the label is decides what the loop does. */
abstract sealed class LabelLoop permits VariableLoop, EvaluatingLoop {
  final Translation translation;
  final Expressions expressions;
  final Declarations declarations;
  final Statements statements;

  final LabelLoopContext node;
  final Span span;
  final Span labelSpan;
  final Block outer;
  final Block pass;
  final @Nullable ReferenceContext reference;
  final @Nullable String name;

  /** The target if only this loop uses it, so that it can be the Java loop's own variable. */
  @Nullable Variable ownTarget;

  LabelLoop(Statements statements, LabelLoopContext node) {
    this.statements = statements;
    translation = statements.translation;
    expressions = statements.expressions;
    declarations = statements.declarations;
    this.node = node;
    span = translation.span(node);
    labelSpan = translation.span(node.label);
    outer = translation.block();
    pass = outer.inner(node.block());
    reference = variableIn(node.label);
    name = reference == null ? null : Syntax.name(reference);
  }

  static @Nullable ReferenceContext variableIn(ExpressionContext expression) {
    return expression instanceof NamedContext named && named.callee == null
        ? named.reference(0)
        : null;
  }

  static void translate(Statements statements, LabelLoopContext node) {
    Translation translation = statements.translation;
    if (node.label instanceof ConstantContext) {
      translation.problems.error(translation.span(node.label), Message.MALFORMED_LABEL);
      return;
    }
    boolean evaluates = variableIn(node.label) == null && !(node.label instanceof ItContext);
    Stmt loop =
        (evaluates ? new EvaluatingLoop(statements, node) : new VariableLoop(statements, node))
            .translate();
    translation.block().statements.add(loop);
    translation.mayStop();
  }

  abstract Stmt translate();

  private String itemName() {
    return node.target == null ? "IT" : "value";
  }

  /** Declares, before the loop, the variable that its values go into. */
  void declareTarget() {
    if (node.target == null) {
      boolean isKept = translation.facts.holds(Fact.IT_KEPT, node);
      new ImplicitVariable(translation)
          .keep(
              node,
              isKept
                  ? new ImplicitVariable(translation).take(labelSpan)
                  : Exprs.nullValue(labelSpan));
      return;
    }
    String target = node.target.getText();
    Span targetSpan = translation.span(node.target);
    translation.facts.noteValue(target, null);
    Symbol existing = translation.symbols.variable(translation.block(), target, targetSpan.start());
    if (existing != null && !(existing.block == outer && isOnlyATarget(existing))) {
      return;
    }
    Symbol symbol =
        new Symbol(outer, node, Variable.widening(targetSpan, target), targetSpan.start());
    outer.implied.define(target, symbol);
    if (outer.bukkit != null || translation.facts.holds(Fact.OUTLIVES, node)) {
      declarations.start(targetSpan, symbol, Exprs.nullValue(targetSpan));
      if (existing != null) {
        translation.facts.note(Fact.OUTLIVES, existing.declaration);
      }
    } else {
      ownTarget = symbol.variable;
    }
  }

  /** Whether an earlier loop had this target, and nothing else needs its variable. */
  private boolean isOnlyATarget(Symbol symbol) {
    return symbol.declaration instanceof LabelLoopContext
        && outer.bukkit == null
        && !translation.facts.holds(Fact.OUTLIVES, symbol.declaration);
  }

  Target target() {
    return expressions.references.target(translation.span(node.target), node.target.getText());
  }

  /** Puts a pass's value where it goes, and returns the loop's variable. */
  Expr deliver(Variable value) {
    Expr read = Exprs.read(labelSpan, value);
    if (node.target == null) {
      storeInOuterIt(read);
      pass.it = new Block.It(node.block(), value);
    } else if (ownTarget == null) {
      pass.add(translation.perhaps(() -> target().write(read)));
    }
    return read;
  }

  void deliverToIt(Expr value) {
    storeInOuterIt(value);
    translation.within(pass, () -> new ImplicitVariable(translation).keep(node.block(), value));
  }

  private void storeInOuterIt(Expr value) {
    if (outer.it != null && translation.facts.holds(Fact.IT_KEPT, node)) {
      pass.add(Exprs.assign(labelSpan, Exprs.read(labelSpan, outer.it.variable()), value));
    }
  }

  /** Tests the condition at the top of a pass. */
  void test(Label label, Expr subject) {
    Expr goesOn = conditionOfPass(subject);
    if (goesOn != null) {
      leaveIf(label, Exprs.not(goesOn));
    }
  }

  /** As {@link #goesOn}, where the condition sees the pass's IT but not its variables. */
  @Nullable Expr conditionOfPass(Expr subject) {
    Block.It after = outer.it;
    outer.it = node.target == null ? pass.it : after;
    Expr goesOn = translation.perhaps(() -> goesOn(subject));
    outer.it = after;
    return goesOn;
  }

  Expr isNull(Expr value) {
    return translation.operation(labelSpan, "IM IN YR", Logic::isNull, value);
  }

  /** The condition that a value is not null, and that the rest holds if there is any. */
  Expr unlessNull(Expr value, @Nullable Expr rest) {
    Expr more = rest == null ? Exprs.literal(labelSpan, true) : rest;
    return Exprs.operation(labelSpan, "IM IN YR", LoopRules::unlessNull, isNull(value), more);
  }

  /** The variable for the value of each pass. */
  Variable item() {
    return Objects.requireNonNullElse(ownTarget, Variable.widening(labelSpan, itemName()));
  }

  /** Whether TIL or WILE allows another pass, if there is one of them. */
  @Nullable Expr goesOn(@Nullable Expr subject) {
    GuardContext guard = node.guard();
    if (guard == null) {
      return null;
    }
    Expr test = expressions.translate(guard.expression());
    Expr holds =
        subject == null
            ? expressions.troof(test)
            : translation.operation(
                translation.span(guard),
                guard.getStart().getText(),
                LoopRules::holds,
                test,
                subject);
    return guard.TIL() == null ? holds : Exprs.not(holds);
  }

  Expr label() {
    if (name != null
        && node.target == null
        && expressions.references.target(labelSpan, name) instanceof Target.Callers outside) {
      translation.noobs.readOutside(translation.block().function, outside.standIn());
      // If the caller has no such variable yet, the label is just a name.
      return Exprs.read(labelSpan, outside.standIn());
    }
    return expressions.translate(node.label);
  }

  void leaveIf(Label label, Expr condition) {
    pass.statements.add(
        Stmt.ifThen(condition.span(), condition, new Stmt.Break(condition.span(), label)));
  }

  /** The end of the sentence that explains a loop. */
  static String guardInWords(Translation translation, @Nullable GuardContext guard) {
    return guard == null ? "" : ", with the test " + translation.span(guard).quoted();
  }

  Label open(String form) {
    Set<String> names = new HashSet<>(Set.of(node.label.getStart().getText()));
    names.add(node.target == null ? (name == null ? "IT" : name) : node.target.getText());
    if (reference != null) {
      names.add(reference.getStop().getText());
    }
    Label label =
        new Label(
            node.target == null ? name : Objects.requireNonNullElse(name, node.target.getText()),
            form + guardInWords(translation, node.guard()));
    pass.exit = new Block.Exit(label, true, names);
    return label;
  }

  Stmt.Loop loop(Label label, Driver driver) {
    return new Stmt.Loop(span, label, driver, statements.translate(pass, node.block()));
  }
}
