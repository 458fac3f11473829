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
import dev.loopwright.source.SourceFile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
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
  private final GlobalChanges changes;

  /** The variables declared without a value, which a field's default serves as well. */
  private final Set<Variable> bare = new HashSet<>();

  private List<Stmt> block = new ArrayList<>();

  /** The module whose class loads at an unknown time, while its statements are looked at. */
  private @Nullable SourceFile lazyModule;

  /** Whether main has by now done something that a failure must not overtake. */
  private boolean hasShownSomething;

  StaticSetup(Program program, Set<Variable> globals, List<Stmt> everything) {
    this.program = program;
    this.effects = new Effects(program);
    this.globals = globals;
    this.wanted = new HashSet<>(globals);
    this.changes = new GlobalChanges(program, globals);
    for (int i = everything.size() - 1; i >= 0; i--) {
      if (setsUp(everything.get(i))) {
        wanted.addAll(Uses.of(everything.get(i)).free());
      }
    }
  }

  GlobalChanges changes() {
    return changes;
  }

  /** Whether the statements could all run when a class loads. */
  boolean areQuiet(List<Stmt> statements) {
    return !program.isStandalone()
        && Flow.completes(statements)
        && statements.stream()
            .allMatch(
                stmt ->
                    (effects.of(stmt) & VISIBLE) == 0
                        && Collections.disjoint(Uses.of(stmt).free(), program.main().parameters()));
  }

  /** Moves every statement of a quiet module. */
  void moveAll(List<Stmt> statements, Function initializer) {
    block = new ArrayList<>(initializer.body().statements());
    List<Stmt> trivia = new ArrayList<>();
    for (Stmt stmt : statements) {
      if (stmt.isTrivia()) {
        trivia.add(stmt);
      } else if (stmt instanceof Stmt.Declare declare && globals.contains(declare.variable())) {
        addField(declare, trivia);
      } else {
        addToBlock(stmt, trivia);
      }
    }
    initializer.setBody(initializer.body().with(block));
  }

  /** Whether it matters when the code runs, because it uses what may change in another file. */
  boolean dependsOnOthers(Stmt code, SourceFile own) {
    return reachedBy(code).stream()
        .anyMatch(
            variable ->
                variable.span().file() != own
                    && (isMutable(variable) || changes.isEverAssigned(variable)));
  }

  /**
   * Returns the statements of a module that stay. Those that move touch nothing that another file
   * could see early.
   */
  List<Stmt> extractFromModule(List<Stmt> statements, Function initializer) {
    lazyModule = initializer.span().file();
    List<Stmt> kept = extractFrom(statements, initializer);
    lazyModule = null;
    return kept;
  }

  /**
   * Returns the statements of a program that stay. They run in no other program, so none need mind
   * them.
   */
  List<Stmt> extractFromProgram(List<Stmt> statements, Function initializer) {
    Set<Variable> seenBefore = Set.copyOf(seen);
    Set<Variable> changedBefore = Set.copyOf(changed);
    List<Stmt> kept = extractFrom(statements, initializer);
    seen.retainAll(seenBefore);
    changed.retainAll(changedBefore);
    return kept;
  }

  /** Whether a statement that may fail must stay, for the failure to come at its time. */
  private boolean mustKeepFailures() {
    return hasShownSomething || (lazyModule != null && program.isStandalone());
  }

  private List<Stmt> extractFrom(List<Stmt> statements, Function initializer) {
    block = new ArrayList<>(initializer.body().statements());
    bare.clear();
    List<Stmt> kept = new ArrayList<>();
    boolean movedLast = false;
    for (Stmt stmt : statements) {
      if (stmt instanceof Stmt.Comment comment && comment.trailing() && movedLast) {
        attach(comment);
      } else if (stmt instanceof Stmt.Declare declare && declare.value() == null) {
        bare.add(declare.variable());
        kept.add(stmt);
        movedLast = false;
      } else {
        Stmt.Declare declaration = asDeclaration(stmt);
        movedLast =
            declaration != null ? moveDeclaration(declaration, kept) : moveSetup(stmt, kept);
        if (!movedLast) {
          keep(stmt, kept);
        }
      }
    }
    initializer.setBody(initializer.body().with(block));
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

  private Stmt.@Nullable Declare asDeclaration(Stmt stmt) {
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
    return callsChange(stmt)
        ? !program.isStandalone() && changes.preparesOthers(stmt)
        : changesWanted;
  }

  /** A call that changes globals is the program's work, unless Java callers need it as set-up. */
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
        || (program.isStandalone() && callsChange(declare))
        || seen.contains(variable)
        || !canRunEarly(Stmt.evaluate(value))
        || (mustKeepFailures() && !cannotFail(value))) {
      return false;
    }
    adoptBare(Stmt.evaluate(value));
    if (moved.contains(variable)) {
      // Its own value leads back to it, so it is a field already.
      addToBlock(Typed.assign(variable, value), kept);
    } else {
      addField(declare, kept);
    }
    return true;
  }

  private void addField(Stmt.Declare declare, List<Stmt> before) {
    Variable variable = declare.variable();
    Expr value = declare.value();
    moved.add(variable);
    variable.setComments(Stmt.Comment.takeHeading(before));
    boolean inField =
        value == null
            || block.isEmpty()
            || (Uses.of(value).free().isEmpty() && (effects.of(value) & Effects.CALLS) == 0)
            || Constants.valueOf(value) != null;
    program.globals().add(inField ? declare : new Stmt.Declare(declare.span(), variable, null));
    if (value != null && !inField) {
      block.add(Typed.assign(variable, value));
    }
  }

  /** Makes fields of the variables without a value that a moving statement uses. */
  private void adoptBare(Stmt stmt) {
    for (Variable variable : reachedBy(stmt)) {
      if (moved.add(variable)) {
        program.globals().add(new Stmt.Declare(variable.span(), variable, null));
      }
    }
  }

  private boolean moveSetup(Stmt stmt, List<Stmt> kept) {
    if (mustKeepFailures() || !setsUp(stmt) || !canRunEarly(stmt) || !Flow.completes(stmt)) {
      return false;
    }
    adoptBare(stmt);
    addToBlock(stmt, kept);
    return true;
  }

  private void addToBlock(Stmt stmt, List<Stmt> before) {
    for (String line : Stmt.Comment.takeHeading(before)) {
      block.add(new Stmt.Comment(stmt.span(), line, false));
    }
    block.add(stmt);
  }

  private boolean canRunEarly(Stmt stmt) {
    if (lazyModule != null && dependsOnOthers(stmt, lazyModule)) {
      return false;
    }
    boolean writes = (effects.of(stmt) & Effects.WRITES) != 0;
    Set<Variable> assigned = Uses.of(stmt).assigned();
    for (Variable variable : reachedBy(stmt)) {
      boolean alters =
          assigned.contains(variable)
              || (writes && (isMutable(variable) || effects.isAssignedByCalls(variable)));
      boolean isReady =
          moved.contains(variable)
              || (!program.isStandalone()
                  && bare.contains(variable)
                  && globals.contains(variable)
                  && !seen.contains(variable));
      if (!isReady || changed.contains(variable) || (alters && seen.contains(variable))) {
        return false;
      }
    }
    return true;
  }

  private void keep(Stmt stmt, List<Stmt> kept) {
    kept.add(stmt);
    if (!program.isStandalone() && !stmt.isTrivia()) {
      changes.warnOfLate(stmt, seen);
    }
    int own = effects.of(stmt);
    hasShownSomething |= program.isStandalone() && (own & VISIBLE) != 0;
    Set<Variable> assigned = Uses.of(stmt).assigned();
    for (Variable variable : reachedBy(stmt)) {
      seen.add(variable);
      // A mutable value may also be changed later, through whatever this statement stored it in.
      if (assigned.contains(variable)
          || (isMutable(variable) && !onlyShows(stmt))
          || ((own & Effects.CALLS) != 0 && effects.isAssignedByCalls(variable))) {
        changed.add(variable);
      }
    }
  }

  /** Whether a statement can neither change an object nor keep one in a variable. */
  private boolean onlyShows(Stmt stmt) {
    return stmt instanceof Stmt.Evaluate
        && (effects.of(stmt) & Effects.WRITES) == 0
        && Uses.of(stmt).assigned().isEmpty();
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
