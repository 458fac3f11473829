package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.Counting;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates loops, and the jumps out of them. */
final class LoopForms {
  /**
   * A loop that is being translated.
   *
   * @param values the list of its passes' values, or null if nobody can get it
   * @param result its value: that list, unless a {@code break and return} replaces it
   */
  private record Open(
      Node.Loop node, Label label, @Nullable Variable values, @Nullable Variable result) {}

  private final Body body;
  private final Deque<Open> open = new ArrayDeque<>();

  LoopForms(Body body) {
    this.body = body;
  }

  Stmt statement(Node.Loop loop) {
    return translate(loop, null, null);
  }

  /**
   * Adds the statements for a loop whose value is wanted, in the given variable if there is one.
   */
  Expr collect(Node.Loop loop, @Nullable Variable target, List<Stmt> out) {
    Span span = loop.span();
    List<Node.Jump> breaks = new ArrayList<>();
    findBreaks(loop, loop.body(), false, breaks);
    boolean replaceable = breaks.stream().anyMatch(jump -> jump.value() != null);
    if (replaceable
        && loop.form() == Node.Loop.Kind.ENDLESS
        && breaks.stream().allMatch(jump -> jump.value() != null)) {
      Variable result = target != null ? target : Variable.widening(span, "result");
      if (target == null) {
        out.add(new Stmt.Declare(span, result, null));
      }
      out.add(translate(loop, null, result));
      return Exprs.read(span, result);
    }
    Expr empty = ListRules.literal(span, List.of());
    Variable values = start(span, replaceable ? null : target, "values", empty, out);
    Variable result =
        replaceable ? start(span, target, "result", Exprs.read(span, values), out) : values;
    out.add(translate(loop, values, result));
    return Exprs.read(span, result);
  }

  /** Collects the breaks within a node that leave the loop. */
  private static void findBreaks(Node.Loop loop, Node node, boolean nested, List<Node.Jump> found) {
    if (node instanceof Node.Jump jump
        && jump.keyword().equals("break")
        && (jump.label() == null ? !nested : jump.label().equals(loop.label()))) {
      found.add(jump);
    }
    for (Node child : node.children()) {
      findBreaks(
          loop, child, nested || (node instanceof Node.Loop inner && child == inner.body()), found);
    }
  }

  private static Variable start(
      Span span, @Nullable Variable given, String name, Expr value, List<Stmt> out) {
    if (given == null) {
      return ((Expr.Read) Operations.keep(value, name, out)).variable();
    }
    out.add(Stmt.assign(span, given, value));
    return given;
  }

  private Stmt translate(Node.Loop loop, @Nullable Variable values, @Nullable Variable result) {
    Span span = loop.span();
    String kept = values == null ? "" : ", and gathers its passes' values in a list";
    Label label = new Label(loop.label(), form(loop) + kept);
    List<Stmt> pass = new ArrayList<>();
    List<Expr> header = loop.variable() == null ? List.of() : body.values(loop.header());
    Runnable uncover =
        body.context.sources.enclosedLoops.contains(loop)
            ? body.frame.cover(Objects.requireNonNull(loop.variable()))
            : () -> {};
    Driver driver = loop.form() == Node.Loop.Kind.DO ? null : driver(loop, header, pass);
    open.push(new Open(loop, label, values, result));
    if (values == null) {
      body.statement(loop.body(), pass);
    } else {
      body.into(loop.body(), value -> append(values, value), pass);
    }
    open.pop();
    uncover.run();
    driver = driver != null ? driver : driver(loop, header, pass);
    Stmt plain = new Stmt.Loop(span, label, driver, new Stmt.Block(loop.body().span(), pass));
    return driver instanceof Driver.Count
        ? new Stmt.Deferred(span, Counting.UNBOUNDED, plain)
        : plain;
  }

  private static String form(Node.Loop loop) {
    List<String> header = loop.header().stream().map(part -> part.span().quoted()).toList();
    return switch (loop.form()) {
      case EACH -> "A `for ... in` loop visits each element of " + header.get(0);
      case COUNT ->
          "A `for ... to` loop counts from "
              + header.get(0)
              + " and stops short of "
              + header.get(1);
      case WHILE -> "A `while` loop tests " + header.get(0) + " before each pass";
      case DO -> "A `do` loop tests " + header.get(0) + " after each pass";
      case ENDLESS -> "A `loop` repeats until something leaves it";
    };
  }

  /** The variable of a {@code for} outlives it, so each pass starts by copying the loop's own. */
  private Driver driver(Node.Loop loop, List<Expr> header, List<Stmt> pass) {
    Span span = loop.span();
    Node.Name name = loop.variable();
    if (name == null) {
      if (loop.header().isEmpty()) {
        return new Driver.Forever();
      }
      Expr condition = body.condition(loop.header().get(0));
      return loop.form() == Node.Loop.Kind.DO
          ? new Driver.DoWhile(condition)
          : new Driver.While(condition);
    }
    Variable own = Variable.inferred(name.span(), "next_" + name.text());
    Expr variable = Exprs.read(name.span(), body.frame.variable(name.text()));
    pass.add(Stmt.evaluate(Exprs.assign(name.span(), variable, Exprs.read(name.span(), own))));
    if (loop.form() == Node.Loop.Kind.EACH) {
      return new Driver.Each(
          own, Exprs.operation(loop.header().get(0).span(), "in", ListRules::elements, header));
    }
    Expr step = header.size() > 2 ? header.get(2) : Coerce.number(span, 1);
    return new Driver.Count(own, header.get(0), header.get(1), step, Driver.Count.Mode.EXCLUSIVE);
  }

  private static Stmt append(Variable values, Expr value) {
    Span span = value.span();
    return Stmt.evaluate(
        Exprs.operation(span, "append", ListRules::append, Exprs.read(span, values), value));
  }

  void jump(Node.Jump jump, List<Stmt> out) {
    Span span = jump.span();
    Open target =
        open.stream()
            .filter(loop -> jump.label() == null || jump.label().equals(loop.node.label()))
            .findFirst()
            .orElse(null);
    if (target == null) {
      String label = jump.label();
      List<String> labels =
          open.stream().map(loop -> loop.node.label()).filter(Objects::nonNull).toList();
      body.context.problems.add(
          label == null
              ? Problem.error(span, Message.OUTSIDE_LOOP, jump.keyword())
              : Problem.error(span, Message.NO_LOOP_LABELLED, label).suggesting(label, labels));
      return;
    }
    boolean breaks = jump.keyword().equals("break");
    Variable result = target.result;
    if (jump.value() != null && result != null) {
      body.into(jump.value(), value -> Stmt.assign(span, result, value), out);
    } else if (jump.value() != null) {
      body.statement(jump.value(), out);
    } else if (target.values != null
        && body.frame
            .unit
            .metas()
            .containsKey(breaks ? "appendNoneOnBreak" : "appendNoneOnContinue")) {
      out.add(append(target.values, Exprs.nullValue(span)));
    }
    out.add(breaks ? new Stmt.Break(span, target.label) : new Stmt.Continue(span, target.label));
  }
}
