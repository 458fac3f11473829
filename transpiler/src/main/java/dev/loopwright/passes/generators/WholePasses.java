package dev.loopwright.passes.generators;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.notes.LoopNotes;
import java.util.ArrayList;
import java.util.List;

/**
 * Lowers a generator that is one loop, where the rest of a pass after a yield only moves its own
 * variables on. Nobody can tell that this happens early, so the loop stays as it is, and stops
 * between two passes.
 */
record WholePasses(GeneratorClass generator, Effects effects, LoopNotes notes) {
  boolean fits(List<Stmt> body) {
    List<Stmt> code = body.stream().filter(stmt -> !stmt.isTrivia()).toList();
    return !code.isEmpty()
        && code.get(0) instanceof Stmt.Loop loop
        && !(loop.driver() instanceof Driver.DoWhile)
        && Yields.in(loop)
        && code.stream().skip(1).noneMatch(Yields::in)
        && loop.steps().stream().allMatch(this::isPrivate)
        && canFinishPass(loop.body().statements(), true);
  }

  /**
   * @param restIsPrivate whether all that follows these statements in the pass may run early
   */
  private boolean canFinishPass(List<Stmt> statements, boolean restIsPrivate) {
    boolean isPrivate = restIsPrivate || !Flow.completes(statements);
    for (int i = statements.size() - 1; i >= 0; i--) {
      Stmt stmt = statements.get(i);
      boolean fits =
          stmt instanceof Stmt.If choice
              ? canFinishPass(choice.then().statements(), isPrivate)
                  && canFinishPass(choice.otherwise().statements(), isPrivate)
              : stmt instanceof Stmt.Yield ? isPrivate : !Yields.in(stmt);
      if (!fits) {
        return false;
      }
      isPrivate &= isPrivate(stmt);
    }
    return true;
  }

  private boolean isPrivate(Stmt stmt) {
    return (effects.of(stmt) & ~Effects.JUMPS) == 0
        && !Trees.anyStmt(stmt, each -> each instanceof Stmt.Break || each instanceof Stmt.Return);
  }

  List<Stmt> lower(List<Stmt> body) {
    List<Stmt> lowered = new ArrayList<>();
    while (body.get(lowered.size()).isTrivia()) {
      lowered.add(body.get(lowered.size()));
    }
    Stmt.Loop loop = Yields.withStepsInBody((Stmt.Loop) body.get(lowered.size()));
    notes.add(
        loop.label(),
        "It yields, so its variables are fields of a generator, and it stops after each pass that"
            + " produces a value.");
    Expr needsValue = generator.ask(loop.span(), "needsValue");
    Expr condition =
        loop.driver() instanceof Driver.While test
            ? Typed.binary(Operator.AND, needsValue, test.condition())
            : needsValue;
    Rewriter producing =
        new Rewriter() {
          @Override
          public Stmt stmt(Stmt stmt) {
            return stmt instanceof Stmt.Yield handOut ? generator.produce(handOut) : stmt.map(this);
          }
        };
    lowered.add(loop.withDriver(new Driver.While(condition)).map(producing));
    lowered.addAll(generator.onlyIf("needsValue", body.subList(lowered.size(), body.size())));
    return lowered;
  }
}
