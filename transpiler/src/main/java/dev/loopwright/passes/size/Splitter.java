package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.passes.Typed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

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
    Set<List<Stmt>> moving = largest(runs, measure::bytesOf, excess, measure.partCall());
    List<Stmt> rest = new ArrayList<>();
    runs.forEach(run -> rest.addAll(moving.contains(run) ? parts.move(run, "part") : run));
    return rest;
  }

  /** A comment stays with the statement that it heads or trails. */
  private static boolean isCut(Stmt before, Stmt after) {
    return (!before.isTrivia() || trails(before)) && !trails(after);
  }

  private static boolean trails(Stmt stmt) {
    return stmt instanceof Stmt.Comment comment && comment.trailing();
  }

  /** The fewest items that save the excess, of those that are worth the cost of a call. */
  private static <T> Set<T> largest(List<T> items, ToLongFunction<T> size, long excess, int cost) {
    IdentityHashMap<T, Long> sizes = new IdentityHashMap<>();
    items.forEach(item -> sizes.put(item, size.applyAsLong(item)));
    ToLongFunction<T> known = item -> sizes.getOrDefault(item, 0L);
    Set<T> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    long left = excess;
    for (T item : items.stream().sorted(Comparator.comparingLong(known).reversed()).toList()) {
      if (left > 0 && known.applyAsLong(item) > 2L * cost) {
        chosen.add(item);
        left -= known.applyAsLong(item) - cost;
      }
    }
    return chosen;
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (measure.of(stmt).fits(Size.PART)) {
      into.add(stmt);
    } else if (stmt instanceof Stmt.Block block) {
      into.addAll(block(block).statements());
    } else {
      Stmt inner = stmt.map(this);
      Stmt cut = inner.map(relief(Children.of(inner), measure.of(inner)));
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
    return inner.map(relief(Children.of(inner), measure.of(inner)));
  }

  /** What moves enough of a node's children into parts for the node to fit. */
  private Rewriter relief(Children children, Size whole) {
    if (whole.fits(Size.PART)) {
      return moving(Set.of());
    }
    IdentityHashMap<Object, Size> sizes = new IdentityHashMap<>();
    List<Object> movable = new ArrayList<>();
    for (Expr child : children.exprs) {
      if (isMovable(child)) {
        movable.add(child);
        sizes.put(child, measure.of(child));
      }
    }
    for (Stmt child : children.stmts) {
      if (child instanceof Stmt.Block) {
        movable.add(child);
        sizes.put(child, measure.of(child));
      }
    }
    Size none = new Size(0, 0, 0);
    Set<Object> chosen =
        largest(
            movable,
            child -> sizes.getOrDefault(child, none).bytes(),
            whole.bytes() - Size.PART,
            measure.partCall());
    chosen.addAll(
        largest(
            movable,
            child -> sizes.getOrDefault(child, none).text(),
            whole.text() - Size.LONGEST_TEXT,
            0));
    sizes.forEach(
        (child, size) -> {
          if (whole.depth() > Size.DEEPEST && size.depth() + Measure.CALL_DEPTH > Size.DEEPEST) {
            chosen.add(child);
          }
        });
    return moving(chosen);
  }

  private Rewriter moving(Set<Object> chosen) {
    Predicate<Object> moves = child -> !chosen.isEmpty() && chosen.contains(child);
    return new Rewriter() {
      @Override
      public Expr expr(Expr child) {
        return moves.test(child) ? parts.move(child, "operand") : child;
      }

      @Override
      public Stmt stmt(Stmt child) {
        return child;
      }

      @Override
      public Stmt.Block block(Stmt.Block child) {
        return moves.test(child) ? child.with(parts.move(child.statements(), "part")) : child;
      }
    };
  }

  /** A lambda takes its type from its place, and a pattern binds for the code beside it. */
  private static boolean isMovable(Expr expr) {
    return !(expr instanceof Expr.Lambda)
        && !(expr.type() instanceof Type.Special)
        && expr.type() != Type.Primitive.VOID
        && !bindsOutward(expr);
  }

  private static boolean bindsOutward(Expr expr) {
    if (expr instanceof Expr.InstanceOf test) {
      return test.binding() != null;
    }
    return expr.type() == Type.Primitive.BOOLEAN
        && (expr instanceof Expr.Unary || expr instanceof Expr.Binary)
        && Typed.operandsOf(expr).stream().anyMatch(Splitter::bindsOutward);
  }
}
