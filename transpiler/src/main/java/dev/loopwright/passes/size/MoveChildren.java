package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Moves into parts as many of one node's operands and blocks as it takes for the node to fit. */
final class MoveChildren extends Rewriter {
  private record Child(Object node, Size size) {}

  private final Parts parts;
  private final Set<Object> moving = Collections.newSetFromMap(new IdentityHashMap<>());

  MoveChildren(Parts parts, Measure measure, Children children, Size whole) {
    this.parts = parts;
    if (whole.fits(Size.PART)) {
      return;
    }
    List<Child> movable = new ArrayList<>();
    children.exprs.stream()
        .filter(MoveChildren::isMovable)
        .forEach(operand -> movable.add(new Child(operand, measure.of(operand))));
    children.stmts.stream()
        .filter(Stmt.Block.class::isInstance)
        .forEach(block -> movable.add(new Child(block, measure.of(block))));
    long extraBytes = whole.bytes() - Size.PART;
    long extraText = whole.text() - Size.LONGEST_TEXT;
    choose(Runs.largest(movable, child -> child.size.bytes(), extraBytes, measure.partCall()));
    choose(Runs.largest(movable, child -> child.size.text(), extraText, 0));
    if (whole.depth() > Size.DEEPEST) {
      int deepest = Size.DEEPEST - Measure.CALL_DEPTH;
      choose(movable.stream().filter(child -> child.size.depth() > deepest).toList());
    }
  }

  private void choose(List<Child> children) {
    children.forEach(child -> moving.add(child.node));
  }

  @Override
  public Expr expr(Expr child) {
    return moving.contains(child) ? parts.move(child, "operand") : child;
  }

  @Override
  public Stmt stmt(Stmt child) {
    return child;
  }

  @Override
  public Stmt.Block block(Stmt.Block child) {
    return moving.contains(child) ? child.with(parts.move(child.statements(), "part")) : child;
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
        && Typed.operandsOf(expr).stream().anyMatch(MoveChildren::bindsOutward);
  }
}
