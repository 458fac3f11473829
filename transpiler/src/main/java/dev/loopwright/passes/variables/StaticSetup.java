package dev.loopwright.passes.variables;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Reachable;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.Assignment;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves the top-level statements that set up globals out of main and into the class's
 * initialisation, so that Java code can call the functions without running main. A statement moves
 * only if the program cannot tell that it ran early. Its user can, if it fails before output that
 * should have come first, so a standalone program keeps such a statement in place.
 */
final class StaticSetup {
  private static final int VISIBLE = Effects.WORLD | Effects.JUMPS;

  private static final Set<String> BUILDERS = Set.of("of", "filled", Expr.LibraryCall.NEW);

  private final Program program;
  private final Effects effects;
  private final Set<Variable> globals;
  private final Set<Variable> wanted;
  private final Set<Variable> moved = new HashSet<>();

  /** What the statements that stay in main have read, and what they may have changed. */
  private final Set<Variable> seen = new HashSet<>();

  private final Set<Variable> changed = new HashSet<>();
  private final Reachable<Object, Variable> throughCalls = new Reachable<>(this::step);
  private final List<Stmt> block = new ArrayList<>();

  /** Whether main has by now done something that a failure must not overtake. */
  private boolean hasShownSomething;

  StaticSetup(Program program, Set<Variable> globals) {
    this.program = program;
    this.effects = new Effects(program);
    this.globals = globals;
    this.wanted = new HashSet<>(globals);
  }

  /** Returns the statements that stay. */
  List<Stmt> extractFrom(List<Stmt> statements) {
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (setsUp(statements.get(i))) {
        wanted.addAll(Uses.of(statements.get(i)).free());
      }
    }
    List<Stmt> kept = new ArrayList<>();
    Set<Variable> bare = new HashSet<>();
    boolean movedLast = false;
    for (Stmt stmt : statements) {
      if (stmt instanceof Stmt.Comment comment && comment.trailing() && movedLast) {
        attach(comment);
      } else if (stmt instanceof Stmt.Declare declare && declare.value() == null) {
        bare.add(declare.variable());
        kept.add(stmt);
        movedLast = false;
      } else {
        Stmt.Declare declaration = asDeclaration(stmt, bare);
        movedLast =
            declaration != null ? moveDeclaration(declaration, kept) : moveSetup(stmt, kept);
        if (!movedLast) {
          keep(stmt, kept);
        }
      }
    }
    program.initializer().setBody(program.initializer().body().with(block));
    return kept;
  }

  private void attach(Stmt.Comment comment) {
    if (block.isEmpty()) {
      Variable last = program.globals().get(program.globals().size() - 1).variable();
      List<String> lines = new ArrayList<>(last.comments());
      lines.add(comment.text());
      last.setComments(lines);
    } else {
      block.add(comment);
    }
  }

  private Stmt.@Nullable Declare asDeclaration(Stmt stmt, Set<Variable> bare) {
    Assignment first = Assignment.of(stmt);
    if (first != null && bare.contains(first.variable()) && !moved.contains(first.variable())) {
      return new Stmt.Declare(stmt.span(), first.variable(), first.value());
    }
    return stmt instanceof Stmt.Declare declare ? declare : null;
  }

  /** Whether a statement gives a wanted variable its value or its contents, and does no more. */
  private boolean setsUp(Stmt stmt) {
    if (stmt.isTrivia() || (effects.of(stmt) & VISIBLE) != 0) {
      return false;
    }
    if (stmt instanceof Stmt.Declare declare) {
      return wanted.contains(declare.variable());
    }
    Uses uses = Uses.of(stmt);
    boolean writes = (effects.of(stmt) & Effects.WRITES) != 0;
    boolean changesWanted = false;
    for (Variable variable : uses.free()) {
      changesWanted |=
          wanted.contains(variable)
              && (uses.assigned().contains(variable) || (writes && isMutable(variable)));
    }
    return changesWanted && !callsChange(stmt);
  }

  /** A call that changes globals is the program's work rather than its set-up. */
  private boolean callsChange(Stmt stmt) {
    for (Function callee : Uses.of(stmt).called()) {
      if ((effects.ofCalling(callee) & Effects.WRITES) != 0
          && throughCalls.from(callee).stream().anyMatch(this::canChange)) {
        return true;
      }
    }
    return false;
  }

  private boolean canChange(Variable variable) {
    return globals.contains(variable)
        && (isMutable(variable) || effects.isAssignedByCalls(variable));
  }

  private boolean moveDeclaration(Stmt.Declare declare, List<Stmt> kept) {
    Variable variable = declare.variable();
    Expr value = Objects.requireNonNull(declare.value());
    if (!setsUp(declare)
        || callsChange(declare)
        || seen.contains(variable)
        || !canRunEarly(Stmt.evaluate(value))
        || (hasShownSomething && !cannotFail(value))) {
      return false;
    }
    moved.add(variable);
    variable.setComments(Stmt.Comment.takeHeading(kept));
    boolean standsAlone =
        Uses.of(value).free().isEmpty() && (effects.of(value) & Effects.CALLS) == 0;
    boolean inField = block.isEmpty() || standsAlone || Constants.valueOf(value) != null;
    program.globals().add(inField ? declare : new Stmt.Declare(declare.span(), variable, null));
    if (!inField) {
      block.add(Typed.assign(variable, value));
    }
    return true;
  }

  private boolean moveSetup(Stmt stmt, List<Stmt> kept) {
    if (hasShownSomething || !setsUp(stmt) || !canRunEarly(stmt) || !Flow.completes(stmt)) {
      return false;
    }
    for (String line : Stmt.Comment.takeHeading(kept)) {
      block.add(new Stmt.Comment(stmt.span(), line, false));
    }
    block.add(stmt);
    return true;
  }

  private boolean canRunEarly(Stmt stmt) {
    boolean writes = (effects.of(stmt) & Effects.WRITES) != 0;
    Set<Variable> assigned = Uses.of(stmt).assigned();
    for (Variable variable : reachedBy(stmt)) {
      boolean changes = assigned.contains(variable) || (writes && isMutable(variable));
      if (!moved.contains(variable)
          || changed.contains(variable)
          || (changes && seen.contains(variable))) {
        return false;
      }
    }
    return true;
  }

  private void keep(Stmt stmt, List<Stmt> kept) {
    kept.add(stmt);
    int own = effects.of(stmt);
    hasShownSomething |= program.isStandalone() && (own & VISIBLE) != 0;
    Set<Variable> assigned = Uses.of(stmt).assigned();
    for (Variable variable : reachedBy(stmt)) {
      seen.add(variable);
      // A mutable value may also be changed later, through whatever this statement stored it in.
      if (assigned.contains(variable)
          || isMutable(variable)
          || ((own & Effects.CALLS) != 0 && effects.isAssignedByCalls(variable))) {
        changed.add(variable);
      }
    }
  }

  /** Whether a value only puts together constants and collections. */
  private boolean cannotFail(Expr value) {
    boolean builds =
        value instanceof Expr.Lambda
            || (value instanceof Expr.LibraryCall call && BUILDERS.contains(call.name()));
    return (effects.of(value) & Effects.FAILS) == 0
        || (builds && Typed.operandsOf(value).stream().allMatch(this::cannotFail));
  }

  /** The top-level variables that a statement uses, itself or through calls. */
  private Set<Variable> reachedBy(Stmt stmt) {
    Uses own = Uses.of(stmt);
    Set<Variable> variables = own.free();
    own.called().forEach(callee -> variables.addAll(throughCalls.from(callee)));
    return variables;
  }

  /** A method may be overridden, so it leads to the whole program's methods and fields. */
  private Reachable.Step<Object, Variable> step(Object node) {
    if (node instanceof Function function) {
      Uses uses = Uses.of(function);
      List<Object> next = new ArrayList<>(uses.called());
      if (function.owner() != null) {
        next.add(program);
      }
      return new Reachable.Step<>(uses.free(), next);
    }
    List<Stmt> fields = new ArrayList<>();
    List<Object> next = new ArrayList<>();
    for (TypeDeclaration type : program.types()) {
      next.addAll(type.methods());
      fields.addAll(type.fields());
    }
    Uses uses = Uses.of(fields);
    next.addAll(uses.called());
    return new Reachable.Step<>(uses.free(), next);
  }

  private static boolean isMutable(Variable variable) {
    Type type = variable.type().underlying();
    return !(type instanceof Type.Primitive)
        && !type.equals(Type.STRING)
        && !type.is(Number.class)
        && !type.is(BigInteger.class);
  }
}
