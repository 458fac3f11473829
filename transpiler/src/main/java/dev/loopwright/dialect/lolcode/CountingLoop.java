package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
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
  private final Translation translation;
  private final Expressions expressions;
  private final Declarations declarations;
  private final Statements statements;

  private final CountingLoopContext node;
  private final StepContext step;
  private final String counter;

  CountingLoop(Statements statements, CountingLoopContext node) {
    this.statements = statements;
    translation = statements.translation;
    expressions = statements.expressions;
    declarations = statements.declarations;
    this.node = node;
    this.step = node.step();
    this.counter = step.counter.getText();
  }

  void translate() {
    Span span = translation.span(step.counter);
    Symbol hidden = translation.symbols.variable(translation.block(), counter, span.start());
    if (hidden != null && hidden.block.function == translation.block().function) {
      translation.problems.warning(span, Message.COUNTER_HIDES_VARIABLE, counter);
    }
    Block header = translation.block().inner(step);
    declarations.open(header);
    Stmt loop = translation.within(header, () -> loop(header, span));
    translation.block().statements.add(loop);
    translation.mayStop();
  }

  private Stmt loop(Block header, Span counterSpan) {
    Symbol symbol = new Symbol(header, step, Variable.widening(counterSpan, counter), 0);
    header.declared.define(counter, symbol);
    boolean counts =
        stepsByFunction() || header.bukkit != null || translation.facts.holds(Fact.MENTIONED, step);
    if (counts) {
      declarations.start(counterSpan, symbol, Exprs.literal(counterSpan, 0L));
    }
    Driver driver = node.guard() == null ? new Driver.Forever() : new Driver.While(condition());

    String name = node.NAME().getText();
    Label label = new Label(name, form(counts) + LabelLoop.guardInWords(translation, node.guard()));
    header.exit = new Block.Exit(label, true, Set.of(name));
    Stmt.Block body = statements.translate(node.block());
    Stmt.Loop loop = new Stmt.Loop(translation.span(node), label, driver, body);
    if (!counts) {
      return loop;
    }
    Target target = expressions.references.target(counterSpan, counter);
    Stmt stepping = new Stmt.Evaluate(translation.span(step), target.write(next(target.read())));
    return loop.withSteps(header.statements, List.of(stepping));
  }

  private Expr condition() {
    ExpressionContext test = node.guard().expression();
    int token = test.getStart().getType();
    if (test instanceof ConstantContext
        && token != LolcodeLexer.WIN
        && token != LolcodeLexer.FAIL) {
      translation.problems.warning(
          translation.span(test), Message.CONSTANT_CONDITION, counter, test.getText());
    }
    Expr holds = expressions.troof(expressions.translate(test));
    return node.guard().TIL() == null ? holds : Exprs.not(holds);
  }

  private Expr next(Expr current) {
    Span span = translation.span(step);
    if (stepsByFunction()) {
      return expressions.calls.call(step, current);
    }
    Arithmetic operator = step.UPPIN() == null ? Arithmetic.DIFF : Arithmetic.SUM;
    return translation.operation(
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
