package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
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
  final Walk walk;
  final LabelLoopContext node;
  final Span span;
  final Span labelSpan;
  final Block outer;
  final Block pass;
  final @Nullable ReferenceContext reference;
  final @Nullable String name;

  /** The target if only this loop uses it, so that it can be the Java loop's own variable. */
  @Nullable Variable ownTarget;

  LabelLoop(Walk walk, LabelLoopContext node) {
    this.walk = walk;
    this.node = node;
    span = walk.span(node);
    labelSpan = walk.span(node.label);
    outer = walk.block();
    pass = outer.inner(node.block());
    reference = variableIn(node.label);
    name = reference == null ? null : Names.of(reference);
  }

  static @Nullable ReferenceContext variableIn(ExpressionContext expression) {
    return expression instanceof NamedContext named && named.callee == null
        ? named.reference(0)
        : null;
  }

  static void translate(Walk walk, LabelLoopContext node) {
    if (node.label instanceof ConstantContext) {
      walk.problems.error(
          walk.span(node.label), "a loop's label is a name, a call or an operation");
      return;
    }
    boolean evaluates = variableIn(node.label) == null && !(node.label instanceof ItContext);
    Stmt loop =
        (evaluates ? new EvaluatingLoop(walk, node) : new VariableLoop(walk, node)).translate();
    walk.block().statements.add(loop);
    walk.mayStop();
  }

  abstract Stmt translate();

  private String itemName() {
    return node.target == null ? "IT" : "value";
  }

  /** Declares, before the loop, the variable that its values go into. */
  void declareTarget() {
    if (node.target == null) {
      boolean isKept = walk.hindsight.holds(Fact.IT_KEPT, node);
      walk.it.keep(node, isKept ? walk.it.take(labelSpan) : Exprs.nullValue(labelSpan));
      return;
    }
    String target = node.target.getText();
    Span targetSpan = walk.span(node.target);
    walk.declarations.noteValue(target, null);
    Binding existing = walk.names.variable(target, targetSpan.start());
    if (existing != null && !(existing.block == outer && isOnlyATarget(existing))) {
      return;
    }
    Binding binding =
        new Binding(outer, node, Variable.widening(targetSpan, target), targetSpan.start());
    outer.implied.put(target, binding);
    if (outer.bukkit != null || walk.hindsight.holds(Fact.OUTLIVES, node)) {
      walk.declarations.start(targetSpan, binding, Exprs.nullValue(targetSpan));
      if (existing != null) {
        walk.hindsight.note(Fact.OUTLIVES, existing.declaration);
      }
    } else {
      ownTarget = binding.variable;
    }
  }

  /** Whether an earlier loop had this target, and nothing else needs its variable. */
  private boolean isOnlyATarget(Binding binding) {
    return binding.declaration instanceof LabelLoopContext
        && outer.bukkit == null
        && !walk.hindsight.holds(Fact.OUTLIVES, binding.declaration);
  }

  Target target() {
    return walk.names.target(walk.span(node.target), node.target.getText());
  }

  /** Puts a pass's value where it goes, and returns the loop's variable. */
  Expr deliver(Variable value) {
    Expr read = Exprs.read(labelSpan, value);
    if (node.target == null) {
      storeInOuterIt(read);
      pass.it = new Block.It(node.block(), value);
    } else if (ownTarget == null) {
      pass.add(walk.perhaps(() -> target().write(read)));
    }
    return read;
  }

  void deliverToIt(Expr value) {
    storeInOuterIt(value);
    walk.within(pass, () -> walk.it.keep(node.block(), value));
  }

  private void storeInOuterIt(Expr value) {
    if (outer.it != null && walk.hindsight.holds(Fact.IT_KEPT, node)) {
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
    Expr goesOn = walk.perhaps(() -> goesOn(subject));
    outer.it = after;
    return goesOn;
  }

  Expr isNull(Expr value) {
    return walk.operation(labelSpan, "IM IN YR", Logic::isNull, value);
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
    Expr test = walk.expressions.translate(guard.expression());
    Expr holds =
        subject == null
            ? walk.expressions.troof(test)
            : walk.operation(
                walk.span(guard), guard.getStart().getText(), LoopRules::holds, test, subject);
    return guard.TIL() == null ? holds : Exprs.not(holds);
  }

  Expr label() {
    if (name != null
        && node.target == null
        && walk.names.target(labelSpan, name) instanceof Target.Callers outside) {
      walk.noobs.readOutside(outside.standIn());
      // If the caller has no such variable yet, the label is just a name.
      return Exprs.read(labelSpan, outside.standIn());
    }
    return walk.expressions.translate(node.label);
  }

  void leaveIf(Label label, Expr condition) {
    pass.statements.add(
        Stmt.ifThen(condition.span(), condition, new Stmt.Break(condition.span(), label)));
  }

  /** The end of the sentence that explains a loop. */
  static String guardInWords(Walk walk, @Nullable GuardContext guard) {
    return guard == null ? "" : ", with the test " + walk.span(guard).quoted();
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
            form + guardInWords(walk, node.guard()));
    pass.exit = new Block.Exit(label, true, names);
    return label;
  }

  Stmt.Loop loop(Label label, Driver driver) {
    return new Stmt.Loop(span, label, driver, walk.statements.translate(pass, node.block()));
  }
}
