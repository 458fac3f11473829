package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.BinaryContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.ConstantContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.GuardContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.NotContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.ReferenceContext;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Translates a loop of the foreach proposal, where what the label is decides what the loop does.
 */
final class LabelLoop {
  private final Walk walk;
  private final LabelLoopContext node;
  private final Span span;
  private final Span labelSpan;
  private final Block outer;
  private final Block pass;
  private final @Nullable ReferenceContext reference;
  private final @Nullable String name;

  /** The target if only this loop uses it, so that it can be the Java loop's own variable. */
  private @Nullable Variable ownTarget;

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

  private static @Nullable ReferenceContext variableIn(ExpressionContext expression) {
    return expression instanceof NamedContext named && named.callee == null
        ? named.reference(0)
        : null;
  }

  void translate() {
    Stmt loop;
    if (node.label instanceof ConstantContext) {
      walk.problems.error(labelSpan, "a loop's label is a name, a call or an operation");
      return;
    } else if (reference == null && !(node.label instanceof ItContext)) {
      loop = evaluating();
    } else if (name == null || node.target != null) {
      loop = eating();
    } else if (walk.names.variable(name, labelSpan.start()) == null) {
      loop = repeating(declareLabel(name));
    } else {
      loop = walk.hindsight.holds(Fact.MAY_BE_EDIBLE, name) ? eating() : repeating(true);
    }
    outer.statements.add(loop);
    walk.mayStop();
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
      Expr isNull = walk.operation(labelSpan, "IM IN YR", Logic::isNull, label());
      Expr rest = condition == null ? Exprs.literal(labelSpan, true) : condition;
      condition = Exprs.operation(labelSpan, "IM IN YR", LoopRules::unlessNull, isNull, rest);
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
    Variable element =
        Objects.requireNonNullElse(ownTarget, Variable.widening(labelSpan, itemName()));
    if (!Ordering.calls(node.label)) {
      leaveIf(label, walk.operation(labelSpan, "IM IN YR", Logic::isNull, stillThere));
    }
    Expr subject = deliver(element);
    if (node.target == null) {
      subject = Exprs.operation(labelSpan, "IM IN YR", LoopRules::variable, stillThere, subject);
    }
    test(label, subject);
    Stmt.Loop shape = loop(label, new Driver.Each(element, source));
    return new Stmt.Deferred(span, LoopRules.eating(node.target != null), shape);
  }

  private Stmt evaluating() {
    Label label =
        open("This loop begins each pass by working out its label, " + labelSpan.quoted());
    if (node.target == null) {
      declareTarget();
    }
    Expr result = walk.perhaps(this::label);
    if (node.target != null) {
      declareTarget();
    }
    ReferenceContext counted = node.target == null ? firstOperand() : null;
    boolean neverNull = node.label instanceof BinaryContext || node.label instanceof NotContext;
    Expr subject;
    if (neverNull && (counted != null || (node.target != null && ownTarget == null))) {
      Supplier<Target> target = () -> counted == null ? target() : walk.names.target(counted);
      pass.add(walk.perhaps(() -> target.get().write(result)));
      subject = walk.perhaps(() -> target.get().read());
      if (counted != null) {
        deliverToIt(subject);
      }
    } else {
      Variable value =
          Objects.requireNonNullElse(ownTarget, Variable.widening(labelSpan, itemName()));
      pass.statements.add(new Stmt.Declare(labelSpan, value, result));
      Expr read = Exprs.read(labelSpan, value);
      leaveIf(label, walk.operation(labelSpan, "IM IN YR", Logic::isNull, read));
      if (counted != null) {
        pass.add(walk.perhaps(() -> walk.names.target(counted).write(read)));
      }
      subject = deliver(value);
    }
    test(label, subject);
    return loop(label, new Driver.Forever());
  }

  private @Nullable ReferenceContext firstOperand() {
    return node.label instanceof NamedContext || node.label instanceof BareCallContext
        ? null
        : variableIn(node.label.getChild(ExpressionContext.class, 0));
  }

  private String itemName() {
    return node.target == null ? "IT" : "next " + node.target.getText().toLowerCase(Locale.ROOT);
  }

  /** Declares, before the loop, the variable that its values go into. */
  private void declareTarget() {
    if (node.target == null) {
      boolean isKept = walk.hindsight.holds(Fact.IT_KEPT, node);
      walk.statements.keepIt(
          node, isKept ? walk.statements.takeIt(labelSpan) : Exprs.nullValue(labelSpan));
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

  private Target target() {
    return walk.names.target(walk.span(node.target), node.target.getText());
  }

  /** Puts a pass's value where it goes, and returns the loop's variable. */
  private Expr deliver(Variable value) {
    Expr read = Exprs.read(labelSpan, value);
    if (node.target == null) {
      storeInOuterIt(read);
      pass.it = new Block.It(node.block(), value);
    } else if (ownTarget == null) {
      pass.add(walk.perhaps(() -> target().write(read)));
    }
    return read;
  }

  private void deliverToIt(Expr value) {
    storeInOuterIt(value);
    walk.within(pass, () -> walk.statements.keepIt(node.block(), value));
  }

  private void storeInOuterIt(Expr value) {
    if (outer.it != null && walk.hindsight.holds(Fact.IT_KEPT, node)) {
      pass.add(Exprs.assign(labelSpan, Exprs.read(labelSpan, outer.it.variable()), value));
    }
  }

  /**
   * Tests the condition at the top of a pass, where it sees the pass's IT but not its variables.
   */
  private void test(Label label, Expr subject) {
    Block.It after = outer.it;
    outer.it = node.target == null ? pass.it : after;
    Expr goesOn = walk.perhaps(() -> goesOn(subject));
    outer.it = after;
    if (goesOn != null) {
      leaveIf(label, Exprs.not(goesOn));
    }
  }

  /** Whether TIL or WILE allows another pass, if there is one of them. */
  private @Nullable Expr goesOn(@Nullable Expr subject) {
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

  private Expr label() {
    return walk.expressions.translate(node.label);
  }

  private void leaveIf(Label label, Expr condition) {
    pass.statements.add(
        Stmt.ifThen(condition.span(), condition, new Stmt.Break(condition.span(), label)));
  }

  /** The end of the sentence that explains a loop. */
  static String guardInWords(Walk walk, @Nullable GuardContext guard) {
    return guard == null ? "" : ", with the test " + walk.span(guard).quoted();
  }

  private Label open(String form) {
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

  private Stmt.Loop loop(Label label, Driver driver) {
    return new Stmt.Loop(span, label, driver, walk.statements.translate(pass, node.block()));
  }
}
