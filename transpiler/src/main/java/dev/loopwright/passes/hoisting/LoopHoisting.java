package dev.loopwright.passes.hoisting;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Leaves in the header of a loop only what Java allows there. */
final class LoopHoisting {
  private final HoistStatements pass;
  private final ExprHoisting exprs;

  LoopHoisting(HoistStatements pass, ExprHoisting exprs) {
    this.pass = pass;
    this.exprs = exprs;
  }

  void hoist(Stmt.Loop loop, List<Stmt> into) {
    Span span = loop.span();
    List<Stmt> setup = pass.stmts(loop.setup());
    List<Stmt> steps = pass.stmts(loop.steps());
    List<Stmt> body = new ArrayList<>();
    Driver driver = loop.driver();
    boolean hasHeader = driver instanceof Driver.While || driver instanceof Driver.Forever;
    int inHeader = hasHeader ? headerStart(setup) : setup.size();
    into.addAll(setup.subList(0, inHeader));
    setup = List.copyOf(setup.subList(inHeader, setup.size()));
    if (driver instanceof Driver.While test) {
      Expr condition = exprs.value(test.condition(), body);
      driver = body.isEmpty() ? new Driver.While(condition) : leaveUnless(condition, loop, body);
    } else if (driver instanceof Driver.DoWhile test) {
      driver = testAfterPass(test, loop, steps);
    } else if (driver instanceof Driver.Each each) {
      Driver.Source source = each.sources().get(0);
      driver = new Driver.Each(source.element(), exprs.value(source.elements(), into));
    }
    Stmt.Block ownBody = pass.block(loop.body());
    if (!steps.isEmpty()
        && (!hasHeader || !steps.stream().allMatch(step -> step instanceof Stmt.Evaluate))) {
      body.addAll(continuingByBreak(ownBody, loop.label()));
      body.addAll(steps);
      steps = List.of();
    } else {
      body.addAll(ownBody.statements());
    }
    into.add(
        new Stmt.Loop(
            span, loop.label(), setup, driver, steps, ownBody.with(body), loop.noBreak()));
  }

  private Driver testAfterPass(Driver.DoWhile test, Stmt.Loop loop, List<Stmt> steps) {
    int before = steps.size();
    Expr condition = exprs.value(test.condition(), steps);
    boolean seesBody =
        !Collections.disjoint(Uses.of(condition).free(), Uses.of(loop.body()).bound());
    return steps.size() == before && !seesBody
        ? new Driver.DoWhile(condition)
        : leaveUnless(condition, loop, steps);
  }

  /** A header holds declarations of one type, or else expressions. */
  static int headerStart(List<Stmt> setup) {
    int start = setup.size();
    while (start > 0 && goTogether(setup.get(start - 1), setup.get(setup.size() - 1))) {
      start--;
    }
    return start;
  }

  private static boolean goTogether(Stmt one, Stmt last) {
    if (one instanceof Stmt.Declare first && last instanceof Stmt.Declare second) {
      Type type = first.variable().type().representation();
      return first.value() != null && type.equals(second.variable().type().representation());
    }
    return one instanceof Stmt.Evaluate && last instanceof Stmt.Evaluate;
  }

  private Driver leaveUnless(Expr condition, Stmt.Loop loop, List<Stmt> into) {
    pass.notes.add(
        loop.label(), "Its test does not fit a Java header, so it is an `if` with a `break`.");
    Span span = condition.span();
    into.add(Stmt.ifThen(span, Typed.not(condition), new Stmt.Break(span, loop.label())));
    return new Driver.Forever();
  }

  /** The body as a block that a continue leaves, so that the steps after it still run. */
  private List<Stmt> continuingByBreak(Stmt.Block body, Label loop) {
    if (!Flow.continues(body, loop)) {
      return body.statements();
    }
    pass.notes.add(
        loop,
        "Its last statements must follow a `continue` too, so that leaves a labelled block instead.");
    Label rest = new Label("pass", "");
    Rewriter jumps =
        new Rewriter() {
          @Override
          public Stmt stmt(Stmt stmt) {
            return stmt instanceof Stmt.Continue next && next.target() == loop
                ? new Stmt.Break(stmt.span(), rest)
                : stmt.map(this);
          }
        };
    return List.of(new Stmt.Labeled(body.span(), rest, jumps.block(body)));
  }
}
