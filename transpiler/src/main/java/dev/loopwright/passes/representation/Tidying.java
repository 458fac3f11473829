package dev.loopwright.passes.representation;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Removes what an idiom needed for safety, where its surroundings make it needless. */
final class Tidying extends Rewriter {
  /** An idiom that fills a container under a name of its own can use the variable that takes it. */
  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    Stmt mapped = stmt.map(this);
    if (mapped instanceof Stmt.Declare declare
        && declare.value() != null
        && declare.value().withoutAlias() instanceof Expr.Sequence sequence
        && !sequence.statements().isEmpty()
        && flattened(sequence).get(0) instanceof Stmt.Declare first
        && result(sequence) instanceof Expr.Read read
        && read.variable() == first.variable()
        && read.type().equals(declare.variable().type())) {
      into.addAll(
          new Renaming(Map.of(first.variable(), declare.variable())).stmts(flattened(sequence)));
    } else if (mapped instanceof Stmt.Declare declare
        && declare.value() != null
        && declare.variable().type().representation() instanceof Type.Primitive) {
      into.add(new Stmt.Declare(stmt.span(), declare.variable(), unchecked(declare.value())));
    } else {
      into.add(mapped);
    }
  }

  private static List<Stmt> flattened(Expr.Sequence sequence) {
    return sequence.value() instanceof Expr.Sequence inner
        ? Stream.concat(sequence.statements().stream(), flattened(inner).stream()).toList()
        : sequence.statements();
  }

  private static Expr result(Expr value) {
    return value instanceof Expr.Sequence sequence ? result(sequence.value()) : value;
  }

  /** Java fails by itself where it unboxes null, or looks inside it. */
  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    List<Expr> operands = Typed.operandsOf(mapped);
    if (mapped instanceof Expr.Binary binary
        && !binary.type().equals(Type.STRING)
        && !binary.operator().isEquality()) {
      operands.replaceAll(Tidying::unchecked);
    } else if (mapped instanceof Expr.Element
        || mapped instanceof Expr.Field
        || (mapped instanceof Expr.LibraryCall call && call.receiver() != null)) {
      operands.set(0, unchecked(operands.get(0)));
    } else {
      return mapped;
    }
    return Typed.withOperands(mapped, operands);
  }

  private static Expr unchecked(Expr value) {
    return value.isCallOf(Objects.class, "requireNonNull") ? Typed.operandsOf(value).get(0) : value;
  }
}
