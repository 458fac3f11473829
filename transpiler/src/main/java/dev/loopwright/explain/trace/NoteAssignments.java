package dev.loopwright.explain.trace;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Reports each store into a variable that is declared without a value and takes its type from its
 * values. Only the run can tell whether such a variable exists yet, and which of its webs is
 * current.
 */
final class NoteAssignments extends Rewriter {
  private final Probes probes;
  private Span routine;

  private NoteAssignments(Probes probes, Span routine) {
    this.probes = probes;
    this.routine = routine;
  }

  static void run(Program program, Probes probes) {
    for (Function function : program.allFunctions()) {
      function.setBody(new NoteAssignments(probes, function.span()).block(function.body()));
    }
  }

  /** Whether a front end put the statement at the start of a function, with no line of its own. */
  static boolean isPreamble(Stmt stmt, Span routine) {
    if (stmt instanceof Stmt.Declare declare) {
      return declare.value() == null
          || stmt.span().equals(routine)
          || stmt.span().equals(declare.variable().span());
    }
    return stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Read place
        && place.span().equals(stmt.span())
        && assign.value().span().equals(stmt.span())
        && (stmt.span().equals(routine) || stmt.span().equals(place.variable().span()));
  }

  @Override
  public List<Stmt> stmts(List<Stmt> statements) {
    List<Stmt> noted = new ArrayList<>();
    List<Stmt> pending = new ArrayList<>();
    for (Stmt stmt : statements) {
      // A variable's webs must be declared right after it.
      if (!(stmt instanceof Stmt.Declare web && web.variable().isOffshoot())) {
        noted.addAll(pending);
        pending.clear();
      }
      if (stmt instanceof Stmt.Evaluate evaluate && isFollowed(evaluate.expr())) {
        noted.add(Stmt.evaluate(evaluate.expr().map(this)));
        if (!isPreamble(stmt, routine)) {
          noted.add(note(placeOf(evaluate.expr()).variable(), stmt.span()));
        }
      } else {
        noted.add(stmt(stmt));
      }
      if (stmt instanceof Stmt.Declare declare
          && declare.value() != null
          && isFollowed(declare.variable())) {
        pending.add(note(declare.variable(), stmt.span()));
      }
    }
    noted.addAll(pending);
    return noted;
  }

  @Override
  public Expr expr(Expr expr) {
    Span outer = routine;
    routine = expr instanceof Expr.Lambda ? expr.span() : outer;
    Expr mapped = expr.map(this);
    routine = outer;
    if (!isFollowed(expr)) {
      return mapped;
    }
    Expr.Read place = placeOf(expr);
    return Typed.sequence(
        List.of(Stmt.evaluate(mapped), note(place.variable(), expr.span())), place);
  }

  private boolean isFollowed(Expr expr) {
    return expr instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Read place
        && isFollowed(place.variable());
  }

  private boolean isFollowed(Variable variable) {
    return probes.assignedLate().contains(variable.origin());
  }

  private static Expr.Read placeOf(Expr assignment) {
    return (Expr.Read) ((Expr.Assign) assignment).place();
  }

  private Stmt note(Variable variable, Span span) {
    return probes.add(
        span,
        Probe.bare(Probe.Kind.ASSIGNED, List.of(new Probe.Watched(variable, variable.name(), ""))),
        List.of());
  }
}
