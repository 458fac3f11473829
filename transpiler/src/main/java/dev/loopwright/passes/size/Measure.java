package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Adds up the {@link Size} of trees, and remembers it for statements and large expressions. */
final class Measure {
  /** Javac's frames for a call or a parenthesis, as a multiple of those for an operator. */
  static final int CALL_DEPTH = 4;

  /** Keeps the product of nested {@code finally} blocks from overflowing. */
  private static final long MOST_BYTES = Integer.MAX_VALUE;

  private static final int WORTH_REMEMBERING = 100;

  private final Instructions instructions;
  private final Predicate<Function> isPart;
  private final IdentityHashMap<Stmt, Size> known = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Size> knownExprs = new IdentityHashMap<>();

  Measure(Instructions instructions, Predicate<Function> isPart) {
    this.instructions = instructions;
    this.isPart = isPart;
  }

  int partCall() {
    return instructions.ofPartCall();
  }

  long bytesOf(List<Stmt> statements) {
    long bytes = 0;
    for (Stmt stmt : statements) {
      bytes += of(stmt).bytes();
    }
    return bytes;
  }

  Size of(Stmt stmt) {
    Size size = known.get(stmt);
    if (size == null) {
      boolean tests = stmt instanceof Stmt.If || stmt instanceof Stmt.Loop;
      Size inside = sum(Children.of(stmt), tests, false);
      long bytes = inside.bytes() + instructions.of(stmt) + repeatedFinally(stmt);
      size = new Size(Math.min(bytes, MOST_BYTES), inside.depth() + 1, inside.text());
      known.put(stmt, size);
    }
    return size;
  }

  /** A {@code finally} block is written out once for each way to reach it. */
  private long repeatedFinally(Stmt stmt) {
    if (!(stmt instanceof Stmt.Try attempt) || attempt.always().isEmpty()) {
      return 0;
    }
    return of(attempt.always()).bytes() * (1 + attempt.catches().size() + new Exits(stmt).count());
  }

  Size of(Expr expr) {
    if (expr instanceof Expr.Literal || expr instanceof Expr.Read) {
      return new Size(instructions.of(expr), 0, constantText(expr));
    }
    Size size = knownExprs.isEmpty() ? null : knownExprs.get(expr);
    if (size == null) {
      size = compound(expr);
      if (size.bytes() > WORTH_REMEMBERING) {
        knownExprs.put(expr, size);
      }
    }
    return size;
  }

  private Size compound(Expr expr) {
    if (expr instanceof Expr.Call call && isPart.test(call.function())) {
      return new Size(partCall(), CALL_DEPTH, 0);
    } else if (expr instanceof Expr.Lambda lambda) {
      // Its body is a method of its own.
      return new Size(instructions.of(expr), of(lambda.body()).depth() + CALL_DEPTH, 0);
    } else if (expr instanceof Expr.Binary binary) {
      return operation(binary);
    }
    boolean folds = expr instanceof Expr.Cast || expr instanceof Expr.Conditional;
    Size inside = sum(Children.of(expr), expr instanceof Expr.Unary, folds);
    return new Size(
        inside.bytes() + instructions.of(expr), inside.depth() + CALL_DEPTH, inside.text());
  }

  /** A chain grows to the left; an operation on the right is written in parentheses. */
  private Size operation(Expr.Binary binary) {
    Size left = of(binary.left());
    Size right = of(binary.right());
    long bytes = left.bytes() + right.bytes() + instructions.of(binary);
    if (!binary.operator().shortCircuits()) {
      bytes += Instructions.toUseAsValue(binary.left()) + Instructions.toUseAsValue(binary.right());
    }
    int depth = Math.max(left.depth() + 1, right.depth() + CALL_DEPTH);
    return new Size(bytes, depth, left.text() + right.text());
  }

  private long constantText(Expr leaf) {
    if (leaf instanceof Expr.Read read && read.type().equals(Type.STRING)) {
      Expr constant = read.variable().constantValue();
      return constant == null ? 0 : Math.min(of(constant).text(), Size.LONGEST_TEXT);
    }
    // The renderer joins a longer literal at run time.
    return leaf instanceof Expr.Literal literal
            && literal.value() instanceof String text
            && text.length() <= Size.LONGEST_TEXT
        ? text.length()
        : 0;
  }

  /** Text that is too long stays on record, so that it shows in the size of the whole. */
  private Size sum(Children children, boolean tests, boolean folds) {
    long bytes = 0;
    int depth = 0;
    long text = 0;
    for (Expr child : children.exprs) {
      Size size = of(child);
      bytes += size.bytes() + (tests ? 0 : Instructions.toUseAsValue(child));
      depth = Math.max(depth, size.depth());
      text += folds || size.text() > Size.LONGEST_TEXT ? size.text() : 0;
    }
    for (Stmt child : children.stmts) {
      Size size = of(child);
      bytes += size.bytes();
      depth = Math.max(depth, size.depth());
      text += size.text();
    }
    return new Size(bytes, depth, text);
  }
}
