package dev.loopwright.passes.generators;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Lowers any generator. Each yield becomes a numbered pause that returns. The loops and branches
 * stay, with tests that lead the next call from the top back to that pause, past all other code.
 */
final class Pauses {
  private final GeneratorClass generator;
  private final LoopNotes notes;
  private int nextPause = 1;

  Pauses(GeneratorClass generator, LoopNotes notes) {
    this.generator = generator;
    this.notes = notes;
  }

  List<Stmt> lower(List<Stmt> body) {
    return statements(body, false);
  }

  /**
   * @param onTheWay whether the way back to a later pause leads through these statements
   */
  private List<Stmt> statements(List<Stmt> statements, boolean onTheWay) {
    List<Stmt> lowered = new ArrayList<>();
    List<Stmt> run = new ArrayList<>();
    long left = statements.stream().filter(Yields::in).count();
    for (Stmt stmt : statements) {
      if (!Yields.in(stmt)) {
        run.add(stmt);
        continue;
      }
      left--;
      if (stmt instanceof Stmt.Yield handOut) {
        lowered.addAll(pause(run, handOut));
      } else {
        lowered.addAll(generator.onlyIf("isRunning", run));
        lowered.add(compound(stmt, onTheWay || left > 0));
      }
      run.clear();
    }
    lowered.addAll(onTheWay ? generator.onlyIf("isRunning", run) : run);
    return lowered;
  }

  private List<Stmt> pause(List<Stmt> leadingUp, Stmt.Yield handOut) {
    Span span = handOut.span();
    List<Stmt> code = new ArrayList<>(leadingUp);
    code.add(generator.produce(handOut));
    code.add(new Stmt.Return(span, null));
    return GeneratorClass.guarded(generator.ask(span, "runsTo", nextPause++), code);
  }

  private Stmt compound(Stmt stmt, boolean onTheWay) {
    if (stmt instanceof Stmt.If choice) {
      boolean elseResumes = onTheWay || Yields.in(choice.otherwise());
      Expr condition = entering(choice.condition(), choice.then(), elseResumes);
      return new Stmt.If(
          stmt.span(), condition, block(choice.then(), false), block(choice.otherwise(), onTheWay));
    } else if (stmt instanceof Stmt.Loop loop && !(loop.driver() instanceof Driver.DoWhile)) {
      notes.add(
          loop.label(),
          "It yields, so its variables are fields of a generator, and its test lets the next call"
              + " back in to where it paused.");
      Stmt.Loop plain = Yields.withStepsInBody(loop);
      Driver driver =
          loop.driver() instanceof Driver.Forever && !onTheWay
              ? loop.driver()
              : new Driver.While(entering(Yields.condition(loop), loop.body(), onTheWay));
      return plain.withDriver(driver).withBody(block(plain.body(), false));
    } else if (stmt instanceof Stmt.Labeled labeled) {
      return new Stmt.Labeled(stmt.span(), labeled.label(), block(labeled.body(), onTheWay));
    }
    throw new Rejection(stmt.span(), CoreMessage.YIELD_IN_STATEMENT);
  }

  private Stmt.Block block(Stmt.Block block, boolean onTheWay) {
    return block.with(statements(block.statements(), onTheWay));
  }

  /**
   * The test for entering a block whose pauses come next. It evaluates the author's condition only
   * when the generator is running.
   */
  private Expr entering(Expr condition, Stmt.Block block, boolean resumesElsewhere) {
    Span span = condition.span();
    Expr isRunning = generator.ask(span, "isRunning");
    int pauses = Yields.count(block);
    if (pauses == 0) {
      return Typed.binary(Operator.AND, isRunning, condition);
    }
    Expr resumes =
        pauses == 1
            ? generator.ask(span, "resumesAt", nextPause)
            : generator.ask(span, "resumesAt", nextPause, nextPause + pauses - 1);
    if (condition instanceof Expr.Literal) {
      return Typed.binary(Operator.OR, resumes, isRunning);
    }
    return resumesElsewhere
        ? new Expr.Conditional(span, isRunning, condition, resumes, BOOLEAN)
        : Typed.binary(Operator.OR, resumes, condition);
  }
}
