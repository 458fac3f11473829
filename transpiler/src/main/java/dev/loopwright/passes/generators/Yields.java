package dev.loopwright.passes.generators;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import java.util.ArrayList;
import java.util.List;

/** What the parts of {@link LowerGenerators} ask about a generator's statements. */
final class Yields {
  private Yields() {}

  static boolean in(Stmt stmt) {
    return Trees.anyStmt(stmt, Stmt.Yield.class::isInstance);
  }

  static int count(Stmt stmt) {
    List<Stmt> all = new ArrayList<>();
    Trees.forEachStmt(stmt, all::add);
    return (int) all.stream().filter(Stmt.Yield.class::isInstance).count();
  }

  /** How many statements run before any that could yield or end the generator. */
  static int lengthOfOpening(List<Stmt> body) {
    int length = 0;
    while (length < body.size() && !in(body.get(length)) && !returns(body.get(length))) {
      length++;
    }
    return lengthWithoutHeading(body.subList(0, length));
  }

  /** The length of a list without its last comments, which describe what follows it. */
  static int lengthWithoutHeading(List<Stmt> statements) {
    int length = statements.size();
    while (length > 0
        && statements.get(length - 1).isTrivia()
        && !statements.get(length - 1).isTrailingComment()) {
      length--;
    }
    return length;
  }

  /** The test of a {@code while} loop, which is {@code true} for one that has none. */
  static Expr condition(Stmt.Loop loop) {
    return loop.driver() instanceof Driver.While test
        ? test.condition()
        : Exprs.literal(loop.span(), true);
  }

  /** The loop with its steps at the end of its body, if they mean the same there. */
  static Stmt.Loop withStepsInBody(Stmt.Loop loop) {
    if (Flow.continues(loop.body(), loop.label())) {
      return loop;
    }
    List<Stmt> pass = new ArrayList<>(loop.body().statements());
    if (Flow.completes(pass)) {
      pass.addAll(loop.steps());
    }
    return loop.withSteps(List.of(), List.of()).withBody(loop.body().with(pass));
  }

  private static boolean returns(Stmt stmt) {
    return Trees.anyStmt(stmt, each -> each instanceof Stmt.Return leave && leave.value() == null);
  }
}
