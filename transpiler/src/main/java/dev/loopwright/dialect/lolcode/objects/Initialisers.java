package dev.loopwright.dialect.lolcode.objects;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.Effect;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slots that a new BUKKIT is given before anything can look at it. Such a slot is
 * declared once, and is there whenever it is read.
 */
final class Initialisers extends TreeScanner {
  /** How many other statements may come between two declarations. It keeps the search linear. */
  private static final int LONGEST_GAP = 32;

  /** The declarations of named slots, and of those that are numbered from 0 without a gap. */
  final Set<Expr> declarations = Collections.newSetFromMap(new IdentityHashMap<>());

  final IdentityHashMap<Expr, Set<String>> namedSlots = new IdentityHashMap<>();
  final IdentityHashMap<Expr, Variable> variables = new IdentityHashMap<>();
  private final Set<Variable> shared = new HashSet<>();

  Initialisers(Program program) {
    for (Function function : program.allFunctions()) {
      shared.addAll(Uses.of(function).free());
      Trees.forEachExpr(
          function.body(),
          expr -> shared.addAll(expr instanceof Expr.Lambda ? Uses.of(expr).free() : Set.of()));
    }
    stmts(program.allCode());
  }

  @Override
  public void stmts(List<? extends Stmt> statements) {
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof Stmt.Declare declare && declare.value() != null) {
        follow(
            declare.variable(),
            declare.value().withoutAlias(),
            statements.subList(i + 1, statements.size()));
      } else if (statements.get(i) instanceof Stmt.Evaluate evaluate
          && evaluate.expr() instanceof Expr.Assign assign
          && assign.place() instanceof Expr.Read place) {
        follow(
            place.variable(),
            assign.value().withoutAlias(),
            statements.subList(i + 1, statements.size()));
      }
    }
    super.stmts(statements);
  }

  private void follow(Variable variable, Expr made, List<? extends Stmt> rest) {
    if (!SlotAccess.isCreation(made) || variable.isByReference()) {
      return;
    }
    Set<String> names = new HashSet<>();
    namedSlots.put(made, names);
    variables.put(made, variable);
    long count = 0;
    int gap = 0;
    for (Stmt statement : rest) {
      SlotAccess slot = declarationIn(statement, variable);
      gap = slot == null ? gap + 1 : 0;
      if (gap > LONGEST_GAP) {
        return;
      }
      if (slot == null && statement instanceof Stmt.Loop loop && count == 0) {
        fill(loop, variable);
      }
      if (slot == null
          ? !(statement.isTrivia()
              || ((statement instanceof Stmt.Declare || statement instanceof Stmt.Evaluate)
                  && isBlind(statement, variable)))
          : !isBlind(Stmt.evaluate(requireNonNull(slot.value())), variable)) {
        return;
      } else if (slot != null) {
        if (slot.slot().equals(SlotAccess.NUMBERED)
            ? !Objects.equals(Constants.wholeValueOf(slot.key()), count++)
            : !names.add(slot.slot())) {
          return;
        }
        declarations.add(((Stmt.Evaluate) statement).expr());
      }
    }
  }

  private static @Nullable SlotAccess declarationIn(Stmt statement, Variable variable) {
    SlotAccess slot =
        statement instanceof Stmt.Evaluate evaluate ? SlotAccess.of(evaluate.expr()) : null;
    return slot != null
            && slot.declares()
            && slot.bukkit().withoutAlias() instanceof Expr.Read read
            && read.variable() == variable
        ? slot
        : null;
  }

  private boolean isBlind(Stmt code, Variable variable) {
    return !Uses.of(code).mentions(variable) && !mayReachByCall(code, variable);
  }

  private boolean mayReachByCall(Stmt code, Variable variable) {
    return Trees.anyExpr(
        code,
        expr ->
            expr instanceof Expr.Call call
                ? shared.contains(variable)
                    || call.function().parameters().stream().anyMatch(Variable::isByReference)
                : shared.contains(variable)
                    && expr instanceof Expr.LibraryCall library
                    && LibraryMethods.kindOf(library) == Effect.Kind.CALLBACK);
  }

  /** A loop that counts from 0, and declares the slot of that number in every pass. */
  private void fill(Stmt.Loop loop, Variable variable) {
    if (loop.setup().size() == 1
        && loop.setup().get(0) instanceof Stmt.Declare start
        && start.value() != null
        && Objects.equals(Constants.wholeValueOf(start.value()), 0L)
        && loop.steps().size() == 1
        && loop.steps().get(0) instanceof Stmt.Evaluate step
        && step.expr() instanceof Expr.Assign next
        && next.value() instanceof Expr.Binary sum
        && sum.operator() == Operator.ADD
        && Objects.equals(Constants.wholeValueOf(sum.right()), 1L)
        && !shared.contains(start.variable())
        && !mayReachByCall(loop, variable)
        && Collections.disjoint(Uses.of(loop.body()).assigned(), Set.of(variable, start.variable()))
        && !Trees.anyStmt(loop.body(), Stmt.Continue.class::isInstance)) {
      loop.body().code().stream()
          .filter(
              statement -> {
                SlotAccess slot = declarationIn(statement, variable);
                return slot != null
                    && slot.key() instanceof Expr.Read key
                    && key.variable() == start.variable();
              })
          .findFirst()
          .ifPresent(statement -> declarations.add(((Stmt.Evaluate) statement).expr()));
    }
  }
}
