package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.passes.references.Substitution;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Removes what an idiom needed for safety, where its surroundings make it needless. */
final class Tidying extends Rewriter {
  /** An idiom that fills a container under a name of its own can use the variable that takes it. */
  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    Stmt mapped = stmt instanceof Stmt.If choice ? guarded(choice).map(this) : stmt.map(this);
    if (mapped instanceof Stmt.Declare declare
        && declare.value() != null
        && declare.value().withoutAlias() instanceof Expr.Sequence sequence
        && !sequence.statements().isEmpty()
        && flattened(sequence).get(0) instanceof Stmt.Declare first
        && result(sequence) instanceof Expr.Read read
        && read.variable() == first.variable()
        && read.type().representation().equals(declare.variable().type().representation())) {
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
    Expr mapped =
        expr instanceof Expr.Sequence sequence
            ? withRowInPlace(sequence).map(this)
            : expr.map(this);
    if (mapped instanceof Expr.Cast cast
        && cast.type() == Type.Primitive.INT
        && cast.operand() instanceof Expr.LibraryCall sum
        && sum.name().equals("sum")
        && sum.receiver() instanceof Expr.LibraryCall widening
        && widening.name().equals("asLongStream")) {
      return Jdk.method(requireNonNull(widening.receiver()), "sum", Type.Primitive.INT);
    }
    List<Expr> operands = Typed.operandsOf(mapped);
    if (mapped instanceof Expr.Binary binary
        && !binary.type().equals(Type.STRING)
        && (!binary.operator().isEquality()
            || (binary.right() instanceof Expr.Literal
                && binary.right().type() instanceof Type.Primitive))) {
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

  /** After {@code containsKey}, and until a map may lose a key, the value is there. */
  private static Stmt guarded(Stmt.If choice) {
    if (!(choice.condition() instanceof Expr.LibraryCall test && test.name().equals("containsKey"))
        || !Collections.disjoint(Uses.of(test).read(), Uses.of(choice.then()).assigned())
        || Trees.anyExpr(choice.then(), Tidying::mayChangeAKey)) {
      return choice;
    }
    List<Expr> asked = Typed.operandsOf(test);
    return new Stmt.If(
        choice.span(),
        test,
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            Expr lookup = unchecked(expr);
            return lookup != expr
                    && IntStream.range(0, 2)
                        .allMatch(
                            i ->
                                asked.get(i).isAtom()
                                    && Typed.same(asked.get(i), Typed.operandsOf(lookup).get(i)))
                ? lookup
                : expr.map(this);
          }
        }.block(choice.then()),
        choice.otherwise());
  }

  private static boolean mayChangeAKey(Expr expr) {
    return expr instanceof Expr.Call
        || expr instanceof Expr.Invoke
        || expr instanceof Expr.Lambda
        || (expr instanceof Expr.LibraryCall call
            && Set.of("remove", "clear").contains(call.name()));
  }

  /** Java's {@code grid[i][j] += n} finds the row once by itself. */
  private static Expr withRowInPlace(Expr.Sequence sequence) {
    if (sequence.statements().size() == 1
        && sequence.statements().get(0) instanceof Stmt.Declare row
        && row.value() instanceof Expr.Element element
        && !LibraryMethods.mayAct(element)
        && sequence.value() instanceof Expr.Sequence rest
        && rest.statements().size() == 1
        && rest.statements().get(0) instanceof Stmt.Evaluate only
        && only.expr() instanceof Expr.Assign update
        && !LibraryMethods.mayAct(update.value())
        && !LibraryMethods.mayAct(update.place())
        && rest.type() == Type.Primitive.VOID) {
      return new Substitution(Map.of(row.variable(), element)).expr(rest);
    }
    return sequence;
  }
}
