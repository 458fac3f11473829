package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Cuts code down to the size of a part, from the inside out: a node that is too large or too deep
 * once its children fit gives up its largest children.
 */
final class Splitter extends Rewriter {
  private final Parts parts;
  private final Measure measure;

  Splitter(Parts parts, Measure measure) {
    this.parts = parts;
    this.measure = measure;
  }

  /** Gives each loop a method that the JIT compiler accepts, and leaves the rest as it is. */
  Stmt.Block withoutLoops(Stmt.Block body) {
    return new Rewriter() {
      @Override
      public void expand(Stmt stmt, List<Stmt> into) {
        if (stmt instanceof Stmt.Loop) {
          into.addAll(parts.move(Splitter.this.stmts(List.of(stmt)), "loop"));
        } else {
          into.add(stmt.map(this));
        }
      }

      @Override
      public Expr expr(Expr expr) {
        return expr;
      }
    }.block(body);
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    if (measure.of(block).fits(Size.PART)) {
      return block;
    }
    List<Stmt> statements = stmts(block.statements());
    long before = Long.MAX_VALUE;
    for (long bytes = measure.bytesOf(statements);
        bytes > Size.PART && bytes < before;
        bytes = measure.bytesOf(statements)) {
      before = bytes;
      statements = withoutLargestRuns(statements, bytes - Size.PART / 2);
    }
    return block.with(statements);
  }

  private List<Stmt> withoutLargestRuns(List<Stmt> statements, long excess) {
    List<List<Stmt>> runs = Runs.of(statements, stmt -> measure.of(stmt).bytes(), Splitter::isCut);
    Set<List<Stmt>> moving = Collections.newSetFromMap(new IdentityHashMap<>());
    moving.addAll(Runs.largest(runs, measure::bytesOf, excess, measure.partCall()));
    List<Stmt> rest = new ArrayList<>();
    runs.forEach(run -> rest.addAll(moving.contains(run) ? parts.move(run, "part") : run));
    return rest;
  }

  /** A comment stays with the statement that it heads or trails. */
  private static boolean isCut(Stmt before, Stmt after) {
    return (!before.isTrivia() || before.isTrailingComment()) && !after.isTrailingComment();
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (measure.of(stmt).fits(Size.PART)) {
      into.add(stmt);
    } else if (stmt instanceof Stmt.Block block) {
      into.addAll(block(block).statements());
    } else {
      Stmt inner = stmt.map(this);
      Stmt cut = inner.map(new MoveChildren(parts, measure, Children.of(inner), measure.of(inner)));
      if (cut instanceof Stmt.Switch choice && measure.of(cut).bytes() > Size.PART) {
        into.addAll(new LongSwitch(parts, measure, choice).split());
      } else {
        into.add(cut);
      }
    }
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Lambda || measure.of(expr).fits(Size.PART)) {
      return expr;
    }
    Expr inner = expr.map(this);
    if (measure.of(inner).bytes() > Size.PART) {
      inner = new LongLiteral(parts, measure, this).split(inner);
    }
    return inner.map(new MoveChildren(parts, measure, Children.of(inner), measure.of(inner)));
  }
}
