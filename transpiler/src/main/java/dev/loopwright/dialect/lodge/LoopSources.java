package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.rules.Iteration;
import dev.loopwright.dialect.lodge.rules.Methods;
import dev.loopwright.dialect.lodge.rules.Ranges;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.JumpStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.OverLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PostfixContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.RangeContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * What one loop visits. A range is counted where it can be, and an endless one never ends a loop.
 */
final class LoopSources {
  private final Context context;
  private final ExpressionTranslator expressions;
  private final OverLoopContext node;
  private final List<Driver.Source> sources = new ArrayList<>();
  private final Set<Variable> finiteRanges = new HashSet<>();
  private final List<Stmt> setup = new ArrayList<>();
  private final List<Stmt> opening = new ArrayList<>();
  private final List<Stmt> steps = new ArrayList<>();

  LoopSources(Context context, ExpressionTranslator expressions, OverLoopContext node) {
    this.context = context;
    this.expressions = expressions;
    this.node = node;
  }

  void add(Variable element, ExpressionContext value) {
    RangeContext range = Expressions.range(value);
    if (range != null && range.subscript().to == null && hasPlainStep(range)) {
      count(element, expressions.bounds(range));
    } else if (range != null) {
      sources.add(new Driver.Source(element, expressions.visit(value)));
      if (range.subscript().to != null) {
        finiteRanges.add(element);
      }
    } else {
      Rule rule = Iteration.source(context.classes(), resizes(value.getText()));
      sources.add(
          new Driver.Source(
              element,
              Exprs.operation(context.span(value), "loop over", rule, expressions.visit(value))));
    }
  }

  Driver driver() {
    if (sources.size() == 1 && finiteRanges.size() == 1 && !sources.get(0).element().isDeclared()) {
      List<Expr> bounds = ((Expr.Operation) sources.get(0).elements()).operands();
      return new Driver.Count(
          sources.get(0).element(),
          bounds.get(0),
          bounds.get(2),
          bounds.get(1),
          Driver.Count.Mode.EXCLUSIVE);
    }
    return sources.isEmpty() ? new Driver.Forever() : new Driver.Each(sources, true);
  }

  Stmt complete(Stmt.Loop bare) {
    Stmt.Loop loop = bare.withSteps(setup, steps).withBody(bare.body().startingWith(opening));
    if (loop.driver() instanceof Driver.Count) {
      return new Stmt.Deferred(loop.span(), Ranges::loop, loop);
    }
    return context.usesBraces() && sources.size() > 1
        ? new Stmt.Deferred(loop.span(), Ranges.zip(finiteRanges), loop)
        : loop;
  }

  private static boolean hasPlainStep(RangeContext range) {
    ExpressionContext step = range.subscript().by;
    return step == null || step.getText().matches("-?[1-9]\\d*");
  }

  private void count(Variable element, List<Expr> bounds) {
    Span span = element.span();
    Variable counter =
        needsOwnVariable(element) ? Variable.inferred(span, "next " + element.name()) : element;
    setup.add(
        new Stmt.Declare(
            span, counter, Exprs.operation(span, "range", Ranges::start, bounds.get(0))));
    Stmt step =
        Stmt.assign(
            span,
            counter,
            Exprs.binary(span, Operator.ADD, Exprs.read(span, counter), bounds.get(1)));
    if (counter == element) {
      steps.add(step);
    } else {
      opening.add(new Stmt.Declare(span, element, Exprs.read(span, counter)));
      opening.add(step);
    }
  }

  /**
   * Whether the body may assign the element, keep it beyond its pass, or skip the end of a
   * for-each.
   */
  private boolean needsOwnVariable(Variable element) {
    return element.isDeclared()
        || ParseTrees.any(node.block(), part -> disturbs(part, element.name()));
  }

  private boolean disturbs(ParseTree part, String element) {
    if (part instanceof LambdaContext
        || part instanceof FunctionContext
        || part instanceof ClassDefinitionContext) {
      return Expressions.mentions(part, element);
    } else if (part instanceof JumpStatementContext jump) {
      return jump.CONTINUE() != null && node.element().size() > 1;
    }
    return (part instanceof AssignmentContext || part instanceof PostfixContext)
        && Expressions.isOrHolds((ExpressionContext) part.getChild(0), element);
  }

  /** Whether the body calls a method that changes the length of the list that is spelled so. */
  private boolean resizes(String list) {
    return ParseTrees.any(
        node.block(),
        part ->
            part instanceof AccessContext access
                && Methods.resizes(access.NAME().getText())
                && access.expression().getText().equals(list));
  }
}
