package dev.loopwright.passes.hoisting;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.passes.references.Substitution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts each operand that was stored to keep its turn back where it is used, if nothing could tell.
 */
public final class InlineOperands extends Rewriter {
  private final Effects effects;
  private final boolean optimises;

  /** The local references met so far. Each may be another name for any variable. */
  private final Set<Variable> references = new HashSet<>();

  private InlineOperands(Program program) {
    effects = new Effects(program);
    optimises = program.optimises();
  }

  public static void run(Program program) {
    if (program.allCode().stream()
        .anyMatch(code -> Trees.anyStmt(code, InlineOperands::holdsOperand))) {
      program.rewrite(new InlineOperands(program));
    }
  }

  private static boolean holdsOperand(Stmt stmt) {
    return stmt instanceof Stmt.Declare declare
        && declare.variable().holdsOperand()
        && !declare.variable().ownsValue();
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare && declare.variable().isByReference()) {
      references.add(declare.variable());
    }
    return stmt.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    if (!(mapped instanceof Expr.Sequence sequence)
        || !sequence.statements().stream().allMatch(InlineOperands::holdsOperand)) {
      return mapped;
    }
    List<Stmt> kept = new ArrayList<>();
    Expr value = sequence.value();
    for (int i = sequence.statements().size() - 1; i >= 0; i--) {
      Stmt.Declare operand = (Stmt.Declare) sequence.statements().get(i);
      Expr inlined = optimises ? inlined(operand, kept, value) : null;
      if (inlined == null) {
        operand.variable().rename(MadeUpNames.forValue(requireNonNull(operand.value())));
        kept.add(0, operand);
      } else {
        value = inlined;
      }
    }
    return kept.isEmpty() ? value : Typed.sequence(kept, value);
  }

  private @Nullable Expr inlined(Stmt.Declare operand, List<Stmt> between, Expr user) {
    Expr value = requireNonNull(operand.value());
    Variable holder = operand.variable();
    List<Stmt> overtaking = new ArrayList<>(between);
    List<Expr> reads = new ArrayList<>();
    Trees.forEachExpr(
        Stmt.evaluate(user),
        part -> {
          if (part instanceof Expr.Read read && read.variable() == holder) {
            reads.add(part);
          }
        });
    if (reads.size() == 1) {
      findPreceding(user, holder, overtaking);
    } else if (value.isSimple()) {
      overtaking.add(Stmt.evaluate(user));
    } else {
      return null;
    }
    Stmt earlier = new Stmt.Block(user.span(), overtaking);
    return effects.commute(value, earlier) && !mayMeet(Uses.of(value), Uses.of(earlier))
        ? new Substitution(Map.of(holder, value)).expr(user)
        : null;
  }

  /** Whether the two may use one variable under different names. */
  private boolean mayMeet(Uses one, Uses other) {
    return references.stream().anyMatch(each -> one.mentions(each) || other.mentions(each))
        && !one.free().isEmpty()
        && !other.free().isEmpty();
  }

  /** Adds all that is evaluated before the variable is read. */
  private static void findPreceding(Expr expr, Variable variable, List<Stmt> into) {
    if (expr instanceof Expr.Sequence sequence) {
      for (Stmt stmt : sequence.statements()) {
        if (Uses.of(stmt).mentions(variable)) {
          Expr own =
              stmt instanceof Stmt.Declare declare
                  ? requireNonNull(declare.value())
                  : ((Stmt.Evaluate) stmt).expr();
          findPreceding(own, variable, into);
          return;
        }
        into.add(stmt);
      }
      findPreceding(sequence.value(), variable, into);
      return;
    }
    for (Expr operand : Typed.operandsOf(expr)) {
      if (Uses.of(operand).mentions(variable)) {
        findPreceding(operand, variable, into);
        return;
      }
      into.add(Stmt.evaluate(operand));
    }
  }
}
