package dev.loopwright.passes.polish;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.Assignment;
import dev.loopwright.passes.notes.LoopNotes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Removes the unreachable code that Java refuses, and the detours that a person would not write.
 */
public final class Simplify extends Rewriter {
  private final Effects effects;
  private final LoopNotes notes;

  private Simplify(Effects effects, LoopNotes notes) {
    this.notes = notes;
    this.effects = effects;
  }

  public static void run(Program program, LoopNotes notes) {
    program.rewrite(new Simplify(new Effects(program), notes));
    for (Function function : program.allFunctions()) {
      function.setBody(withoutLast(function.body(), Simplify::isBareReturn));
    }
  }

  private static boolean isBareReturn(Stmt stmt) {
    return stmt instanceof Stmt.Return leave && leave.value() == null;
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    if (mapped instanceof Expr.Lambda lambda) {
      return lambda.withBody(withoutLast(lambda.body(), Simplify::isBareReturn));
    }
    return Algebra.simplified(mapped);
  }

  @Override
  public List<Stmt> stmts(List<Stmt> statements) {
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : statements) {
      if (stmt.isTrivia() ? isStillWanted(stmt, kept) : Flow.completes(kept)) {
        expand(stmt, kept);
      }
    }
    while (!kept.isEmpty() && kept.get(kept.size() - 1) instanceof Stmt.BlankLine) {
      kept.remove(kept.size() - 1);
    }
    return kept;
  }

  private static boolean isStillWanted(Stmt trivia, List<Stmt> kept) {
    return !(trivia instanceof Stmt.BlankLine)
        || (!kept.isEmpty() && !(kept.get(kept.size() - 1) instanceof Stmt.BlankLine));
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    Stmt mapped = stmt.map(this);
    if (mapped instanceof Stmt.If choice) {
      choice(choice, into);
    } else if (mapped instanceof Stmt.Loop loop) {
      loop(loop, into);
    } else if (mapped instanceof Stmt.Labeled labeled) {
      Stmt.Block body =
          withoutLast(
              labeled.body(),
              last -> last instanceof Stmt.Break leave && leave.target() == labeled.label());
      if (Flow.breaks(body, labeled.label())) {
        into.add(new Stmt.Labeled(stmt.span(), labeled.label(), body));
      } else {
        into.addAll(body.statements());
      }
    } else if (mapped instanceof Stmt.Switch choice) {
      into.add(cases(choice));
    } else if (mapped instanceof Stmt.Try attempt
        && attempt.resource() == null
        && attempt.catches().isEmpty()
        && attempt.always().isEmpty()) {
      into.addAll(attempt.body().statements());
    } else if (!isSelfAssignment(mapped)) {
      into.add(mapped);
    }
  }

  private static boolean isSelfAssignment(Stmt stmt) {
    Assignment assignment = Assignment.of(stmt);
    return assignment != null
        && assignment.value() instanceof Expr.Read value
        && value.variable() == assignment.variable();
  }

  private void choice(Stmt.If choice, List<Stmt> into) {
    if (choice.condition() instanceof Expr.Literal literal) {
      into.addAll(
          (Boolean.TRUE.equals(literal.value()) ? choice.then() : choice.otherwise()).statements());
    } else if (!choice.then().isEmpty()
        || !choice.otherwise().isEmpty()
        || !effects.isHarmless(choice.condition())) {
      into.add(straightened(choice));
    }
  }

  private static Stmt straightened(Stmt.If choice) {
    return choice.then().isEmpty() && !choice.otherwise().isEmpty()
        ? new Stmt.If(
            choice.span(),
            Algebra.simplified(Typed.not(choice.condition())),
            /* then= */ choice.otherwise(),
            /* otherwise= */ choice.then())
        : choice;
  }

  private void loop(Stmt.Loop loop, List<Stmt> into) {
    Driver driver = loop.driver();
    if (driver instanceof Driver.While test
        && Constants.valueOf(test.condition()) instanceof Boolean holds) {
      if (!holds) {
        notes.drop(loop.label(), "Its test ends it before the first pass.");
        into.addAll(loop.setup());
        return;
      }
      driver = new Driver.Forever();
    }
    Stmt.Block body =
        withoutLast(
            loop.body(),
            last -> last instanceof Stmt.Continue next && next.target() == loop.label());
    into.add(loop.withDriver(driver).withBody(body));
  }

  /** A case that ends by leaving the switch is one that does not fall through. */
  private static Stmt cases(Stmt.Switch choice) {
    List<Stmt.Case> cases = new ArrayList<>();
    List<Expr> shared = new ArrayList<>();
    for (int i = 0; i < choice.cases().size(); i++) {
      Stmt.Case each = choice.cases().get(i);
      boolean falls =
          each.fallsThrough() && i < choice.cases().size() - 1 && Flow.completes(each.body());
      shared.addAll(each.values());
      if (falls
          && each.body().isEmpty()
          && !each.values().isEmpty()
          && !choice.cases().get(i + 1).values().isEmpty()) {
        continue;
      }
      Stmt.Block body =
          falls
              ? each.body()
              : withoutLast(
                  each.body(),
                  last -> last instanceof Stmt.Break leave && leave.target() == choice.label());
      cases.add(new Stmt.Case(List.copyOf(shared), body, falls));
      shared.clear();
    }
    return new Stmt.Switch(choice.span(), choice.label(), choice.subject(), cases);
  }

  /** Drops a jump from the end of a block, where control goes the same way without it. */
  private static Stmt.Block withoutLast(Stmt.Block block, Predicate<Stmt> isNeedless) {
    List<Stmt> statements = new ArrayList<>(block.statements());
    int last = statements.size() - 1;
    while (last >= 0 && statements.get(last).isTrivia()) {
      last--;
    }
    if (last >= 0 && isNeedless.test(statements.get(last))) {
      statements.remove(last);
      while (last > 0
          && last == statements.size()
          && statements.get(last - 1) instanceof Stmt.BlankLine) {
        statements.remove(--last);
      }
    } else if (last >= 0 && statements.get(last) instanceof Stmt.If choice) {
      Stmt.Block then = withoutLast(choice.then(), isNeedless);
      Stmt.Block otherwise = withoutLast(choice.otherwise(), isNeedless);
      if (!then.isEmpty()) {
        statements.set(last, new Stmt.If(choice.span(), choice.condition(), then, otherwise));
      }
    }
    return block.with(statements);
  }
}
