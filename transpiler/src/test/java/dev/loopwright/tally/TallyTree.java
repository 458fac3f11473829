package dev.loopwright.tally;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.frontend.rules.Rules;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import dev.loopwright.tally.TallyParser.BinaryContext;
import dev.loopwright.tally.TallyParser.BlockContext;
import dev.loopwright.tally.TallyParser.CountContext;
import dev.loopwright.tally.TallyParser.ExpressionContext;
import dev.loopwright.tally.TallyParser.LetContext;
import dev.loopwright.tally.TallyParser.NumberContext;
import dev.loopwright.tally.TallyParser.ShowContext;
import dev.loopwright.tally.TallyParser.StatementContext;
import dev.loopwright.tally.TallyParser.StopContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns Tally's parse tree into the shared tree. */
final class TallyTree {
  private static final Map<String, Rule> OPERATORS =
      Map.of(
          "+", Rules.operator(Operator.ADD),
          "-", Rules.operator(Operator.SUBTRACT),
          "*", Rules.operator(Operator.MULTIPLY),
          "%", Rules.staticMethod(Math.class, "floorMod"),
          ">", Rules.operator(Operator.GREATER),
          "=", Rules.operator(Operator.EQUAL));

  private final Parsing parsing;
  private final Trivia trivia;
  private final Problems problems;
  private final Map<Variable, Label> loopOfCounter = new HashMap<>();
  private Scope<Variable> scope = new Scope<>(null);

  TallyTree(Parsing parsing, Trivia trivia, Problems problems) {
    this.parsing = parsing;
    this.trivia = trivia;
    this.problems = problems;
  }

  Stmt.Block block(BlockContext block, Variable... bound) {
    Scope<Variable> outer = scope;
    scope = new Scope<>(outer);
    for (Variable variable : bound) {
      scope.define(variable.name(), variable);
    }
    List<Stmt> statements = new ArrayList<>();
    for (StatementContext statement : block.statement()) {
      Span span = parsing.span(statement);
      statements.addAll(trivia.before(span.start()));
      statements.add(statement(statement, span));
    }
    scope = outer;
    return new Stmt.Block(parsing.span(block), statements);
  }

  private Stmt statement(StatementContext statement, Span span) {
    if (statement instanceof LetContext let) {
      return let(let, span);
    } else if (statement instanceof ShowContext show) {
      return Stmt.evaluate(Exprs.output(span, "println", expression(show.expression())));
    }
    return statement instanceof CountContext count
        ? count(count, span)
        : stop((StopContext) statement, span);
  }

  private Stmt let(LetContext let, Span span) {
    Expr value = expression(let.expression());
    Variable variable = scope.find(let.NAME().getText());
    if (variable != null) {
      return Stmt.evaluate(Exprs.assign(span, Exprs.read(span, variable), value));
    }
    variable = Variable.inferred(span, let.NAME().getText());
    scope.define(variable.name(), variable);
    return new Stmt.Declare(span, variable, value);
  }

  private Stmt count(CountContext count, Span span) {
    Variable counter = Variable.inferred(parsing.span(count.NAME()), count.NAME().getText());
    Label label = new Label(null, "A `count` loop runs from one number up to another");
    loopOfCounter.put(counter, label);
    Expr from = expression(count.expression(0));
    Expr to = expression(count.expression(1));
    Expr step = Exprs.literal(span, 1L);
    Driver driver = new Driver.Count(counter, from, to, step, Driver.Count.Mode.INCLUSIVE);
    Stmt.Loop loop = new Stmt.Loop(span, label, driver, block(count.block(0), counter));
    return count.block(1) == null ? loop : loop.withNoBreak(block(count.block(1)));
  }

  private Stmt stop(StopContext stop, Span span) {
    Label loop = loopOfCounter.get(scope.find(stop.NAME().getText()));
    if (loop == null) {
      Span name = parsing.span(stop.NAME());
      problems.error(name, TallyMessage.NO_LOOP, name.text());
      return Stmt.block(span);
    }
    return Stmt.ifThen(span, expression(stop.expression()), new Stmt.Break(span, loop));
  }

  private Expr expression(ExpressionContext expression) {
    Span span = parsing.span(expression);
    if (expression instanceof BinaryContext binary) {
      String symbol = binary.operator.getText();
      Expr left = expression(binary.expression(0));
      Expr right = expression(binary.expression(1));
      return Exprs.operation(span, symbol, OPERATORS.get(symbol), left, right);
    }
    if (expression instanceof NumberContext) {
      return number(span);
    }
    Variable variable = scope.find(span.text());
    return variable != null ? Exprs.read(span, variable) : refuse(span, TallyMessage.NO_VALUE);
  }

  private Expr number(Span span) {
    try {
      return Exprs.literal(span, Long.parseLong(span.text()));
    } catch (NumberFormatException tooLarge) {
      return refuse(span, TallyMessage.TOO_LARGE);
    }
  }

  /** Reports a fault and stands in for the expression, so that later faults are found too. */
  private Expr refuse(Span span, TallyMessage fault) {
    problems.error(span, fault, span.text());
    return Exprs.literal(span, 0L);
  }
}
