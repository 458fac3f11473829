package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.rules.Counting;
import dev.loopwright.dialect.lodge.rules.Operators;
import dev.loopwright.dialect.lodge.rules.Tuples;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ElementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ForLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.JumpStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.OverLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PlainLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.WhileLoopContext;
import dev.loopwright.frontend.syntax.Numerals;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Translates the four loops, and the jumps out of them. */
final class LoopTranslator {
  private final Context context;
  private final StatementTranslator statements;
  private final TypeResolver types;

  LoopTranslator(Context context, StatementTranslator statements) {
    this.context = context;
    this.statements = statements;
    types = new TypeResolver(context);
  }

  Stmt plain(PlainLoopContext node) {
    Label label = new Label(null, "A plain `loop` repeats until something leaves it");
    return loop(node, label, new Driver.Forever(), node.block(), List::of);
  }

  Stmt whileLoop(WhileLoopContext node, SwypeTranslator swypes) {
    Label label =
        new Label(
            null,
            (context.usesBraces() ? "`loop`" : "`loop while`")
                + " tests "
                + quoted(node.expression())
                + " before each pass");
    String present = new NoneTests(context).presentInLoop(node);
    Driver driver = new Driver.While(expression(node.expression()));
    Span span = context.span(node.block());
    return present == null
        ? loop(node, label, driver, node.block(), List::of)
        : loop(
            node,
            label,
            driver,
            () ->
                Stmt.block(
                    span,
                    swypes.knownPresent(span, present, () -> statements.block(node.block()))));
  }

  Stmt forLoop(ForLoopContext node) {
    Span span = context.span(node.NAME());
    boolean isNew = node.type() != null || node.VAR() != null;
    Expr from = node.from == null ? Exprs.literal(span, 0) : expression(node.from);
    Variable counter = isNew ? newCounter(node) : existingCounter(span);
    Expr to = expression(node.to);
    Expr step = node.by == null ? Exprs.literal(span, 1) : expression(node.by);
    Driver.Count.Mode mode = isNew ? Driver.Count.Mode.LIVE : Driver.Count.Mode.LIVE_EXISTING;
    String start = node.from == null ? "0" : quoted(node.from);
    String form =
        "`loop for` counts "
            + span.quoted()
            + " from "
            + start
            + " and stops short of "
            + quoted(node.to);
    Label label = new Label(null, form);
    Stmt loop =
        loop(
            node,
            label,
            new Driver.Count(counter, from, to, step, mode),
            node.block(),
            () -> {
              if (isNew) {
                context.define(counter);
              }
              return List.of();
            });
    return new Stmt.Deferred(loop.span(), new Counting(new Operators(context.classes())), loop);
  }

  private Variable newCounter(ForLoopContext node) {
    Span span = context.span(node.NAME());
    return node.type() == null
        ? Variable.inferred(span, span.text())
        : Variable.declared(span, span.text(), types.resolve(node.type()));
  }

  private Variable existingCounter(Span name) {
    Symbol symbol = context.place().names().find(name.text());
    if (!(symbol instanceof Symbol.Local local)) {
      throw new Rejection(
          name,
          Message.COUNTER_WITHOUT_TYPE,
          name.text(),
          symbol == null ? "does not exist yet" : "is not a plain variable");
    }
    return local.variable();
  }

  Stmt over(OverLoopContext node) {
    List<ElementContext> elements = node.element();
    List<ExpressionContext> values = node.expression();
    if (elements.size() != values.size()) {
      throw new Rejection(
          context.span(elements.get(0)).to(context.span(values.get(values.size() - 1))),
          Message.SOURCE_COUNT,
          values.size(),
          elements.size(),
          context.usesBraces() ? "loop for (a, b) = pairs`" : "loop over (a, b) from pairs`");
    }
    List<Variable> variables = elements.stream().map(this::element).toList();
    LoopSources sources = new LoopSources(context, statements.expressions(), node);
    for (int index = 0; index < values.size(); index++) {
      sources.add(variables.get(index), values.get(index));
    }
    String names = values.stream().map(this::quoted).collect(Collectors.joining(" and "));
    String keywords = context.usesBraces() ? "`loop for`" : "`loop over`";
    Label label =
        new Label(
            null,
            keywords
                + (values.size() == 1
                    ? " visits each element of " + names
                    : " walks " + names + " side by side"));
    return sources.complete(
        loop(node, label, sources.driver(), node.block(), () -> bind(node, variables, label)));
  }

  Stmt jump(JumpStatementContext node) {
    Stmt jump = unconditional(node);
    return node.IF() == null ? jump : Stmt.ifThen(jump.span(), expression(node.expression()), jump);
  }

  Stmt unconditional(JumpStatementContext node) {
    Span span = context.span(node);
    List<Label> around = List.copyOf(context.frame().loops());
    String jumping = node.getStart().getText();
    BigInteger depth =
        node.INTEGER() == null ? BigInteger.ONE : Numerals.whole(node.INTEGER().getText());
    if (around.isEmpty()) {
      throw new Rejection(span, Message.OUTSIDE_LOOP, jumping);
    } else if (depth.signum() == 0 || depth.compareTo(BigInteger.valueOf(around.size())) > 0) {
      throw new Rejection(
          span,
          Message.TOO_FEW_LOOPS,
          around.size() == 1 ? "is" : "are",
          Words.count(around.size(), "loop"),
          jumping,
          depth);
    }
    Label loop = around.get(depth.intValue() - 1);
    return node.BREAK() != null ? new Stmt.Break(span, loop) : new Stmt.Continue(span, loop);
  }

  private String quoted(ExpressionContext node) {
    return context.span(node).quoted();
  }

  private Variable element(ElementContext node) {
    Span span = context.span(node);
    if (node.OPEN() != null) {
      return Variable.inferred(span, "item");
    }
    String name = node.NAME(0).getText();
    return node.type() == null
        ? Variable.inferred(span, name)
        : Variable.declared(span, name, types.resolve(node.type()));
  }

  /** Defines the loop's names, and returns the statements that open each pass. */
  private List<Stmt> bind(OverLoopContext node, List<Variable> variables, Label label) {
    List<Stmt> opening = new ArrayList<>();
    for (int index = 0; index < variables.size(); index++) {
      Variable element = variables.get(index);
      List<TerminalNode> parts = node.element(index).NAME();
      if (node.element(index).OPEN() == null) {
        context.define(element);
        continue;
      }
      for (int part = 0; part < parts.size(); part++) {
        Span span = element.span();
        Rule unpack = Tuples.unpack(part, parts.size());
        opening.add(
            declare(
                parts.get(part),
                Exprs.operation(span, "loop over", unpack, Exprs.read(span, element))));
      }
    }
    if (node.AT() != null) {
      Expr index = Exprs.loopState(context.span(node.NAME()), label, Expr.LoopState.Query.INDEX);
      opening.add(0, declare(node.NAME(), index));
    }
    return opening;
  }

  private Stmt declare(TerminalNode name, Expr value) {
    Variable variable = Variable.inferred(context.span(name), name.getText());
    context.define(variable);
    return new Stmt.Declare(variable.span(), variable, value);
  }

  private Stmt.Loop loop(
      StatementContext node,
      Label label,
      Driver driver,
      BlockContext body,
      Supplier<List<Stmt>> opening) {
    return loop(
        node,
        label,
        driver,
        () -> {
          List<Stmt> first = opening.get();
          return context.at(context.place().inBlock(), () -> statements.blockInPlace(body, first));
        });
  }

  private Stmt.Loop loop(
      StatementContext node, Label label, Driver driver, Supplier<Stmt.Block> body) {
    context.frame().loops().push(label);
    try {
      return new Stmt.Loop(
          context.span(node), label, driver, context.at(context.place().inBlock(), body));
    } finally {
      context.frame().loops().pop();
    }
  }

  private Expr expression(ExpressionContext node) {
    return statements.expressions().visit(node);
  }
}
