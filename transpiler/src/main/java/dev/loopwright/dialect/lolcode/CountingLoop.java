package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Arithmetic;
import dev.loopwright.dialect.lolcode.syntax.LolcodeLexer;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConstantContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.CountingLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StepContext;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Set;

/** Translates a loop with UPPIN, NERFIN or a function, whose counter is new and starts at 0. */
final class CountingLoop {
  private final Walk walk;
  private final CountingLoopContext node;
  private final StepContext step;
  private final String counter;

  CountingLoop(Walk walk, CountingLoopContext node) {
    this.walk = walk;
    this.node = node;
    this.step = node.step();
    this.counter = step.counter.getText();
  }

  void translate() {
    Span span = walk.span(step.counter);
    Binding hidden = walk.names.variable(counter, span.start());
    if (hidden != null && hidden.block.function == walk.block().function) {
      walk.problems.warning(
          span,
          "this counter hides the variable `" + counter + "`",
          "a loop's counter is always new, starts at 0, and ends with the loop");
    }
    Block header = walk.block().inner(step);
    walk.declarations.open(header);
    Stmt loop = walk.within(header, () -> loop(header, span));
    walk.block().statements.add(loop);
    walk.mayStop();
  }

  private Stmt loop(Block header, Span counterSpan) {
    Binding binding = new Binding(header, step, Variable.widening(counterSpan, counter), 0);
    header.declared.put(counter, binding);
    boolean counts =
        stepsByFunction() || header.bukkit != null || walk.hindsight.holds(Fact.MENTIONED, step);
    if (counts) {
      walk.declarations.start(counterSpan, binding, Exprs.literal(counterSpan, 0L));
    }
    Driver driver = node.guard() == null ? new Driver.Forever() : new Driver.While(condition());

    String name = node.NAME().getText();
    Label label = new Label(name, form(counts) + LabelLoop.guardInWords(walk, node.guard()));
    header.exit = new Block.Exit(label, true, Set.of(name));
    Stmt.Block body = walk.statements.translate(node.block());
    Stmt.Loop loop = new Stmt.Loop(walk.span(node), label, driver, body);
    if (!counts) {
      return loop;
    }
    Target target = walk.names.target(counterSpan, counter);
    Stmt stepping = new Stmt.Evaluate(walk.span(step), target.write(next(target.read())));
    return loop.withSteps(header.statements, List.of(stepping));
  }

  private Expr condition() {
    ExpressionContext test = node.guard().expression();
    int token = test.getStart().getType();
    if (test instanceof ConstantContext
        && token != LolcodeLexer.WIN
        && token != LolcodeLexer.FAIL) {
      walk.problems.warning(
          walk.span(test),
          "this condition is cast to a TROOF, and never changes",
          "to compare it with the counter, write `BOTH SAEM "
              + counter
              + " AN "
              + test.getText()
              + "`");
    }
    Expr holds = walk.expressions.troof(walk.expressions.translate(test));
    return node.guard().TIL() == null ? holds : Exprs.not(holds);
  }

  private Expr next(Expr current) {
    Span span = walk.span(step);
    if (stepsByFunction()) {
      return walk.calls.call(step, current);
    }
    Arithmetic operator = step.UPPIN() == null ? Arithmetic.DIFF : Arithmetic.SUM;
    return walk.operation(
        span, step.getStart().getText(), operator, current, Exprs.literal(span, 1L));
  }

  private boolean stepsByFunction() {
    return step.UPPIN() == null && step.NERFIN() == null;
  }

  private String form(boolean counts) {
    if (!counts) {
      return "This loop never looks at its counter `" + counter + "`";
    } else if (step.UPPIN() != null) {
      return "An `UPPIN` loop counts `" + counter + "` up from 0";
    }
    return step.NERFIN() == null
        ? "This loop starts `" + counter + "` at 0, and steps it with a function"
        : "A `NERFIN` loop counts `" + counter + "` down from 0";
  }
}
