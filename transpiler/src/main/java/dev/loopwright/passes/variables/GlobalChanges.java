package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Reachable;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which globals a top-level statement prepares for which functions. Only placement and
 * warnings depend on it.
 */
final class GlobalChanges {
  private final Program program;
  private final Set<Variable> globals;
  private final Set<Variable> assigned;
  private final Set<Variable> warned = new HashSet<>();
  private final Map<Function, Set<Variable>> changedByFunction = new HashMap<>();
  private final Reachable<Function, Function> callees =
      new Reachable<>(
          function ->
              new Reachable.Step<>(Set.of(function), List.copyOf(Uses.of(function).called())));
  private final Reachable<Function, Variable> used =
      new Reachable<>(
          function -> {
            Uses uses = Uses.of(function);
            return new Reachable.Step<>(uses.free(), List.copyOf(uses.called()));
          });

  GlobalChanges(Program program, Set<Variable> globals) {
    this.program = program;
    this.globals = globals;
    this.assigned = Uses.of(program.allCode()).assigned();
  }

  boolean isEverAssigned(Variable variable) {
    return assigned.contains(variable);
  }

  /**
   * Whether a statement changes a global that some function uses which the statement does not run
   * itself.
   */
  boolean preparesOthers(Stmt stmt) {
    Set<Function> run = runBy(stmt);
    return changedBy(stmt, run).stream().anyMatch(variable -> userOf(variable, run) != null);
  }

  /**
   * Warns of what a statement that stays in main sets up, which is what no statement before it has
   * used.
   */
  void warnOfLate(Stmt stmt, Set<Variable> seen) {
    Set<Function> run = runBy(stmt);
    Set<Variable> declared = new LinkedHashSet<>(Uses.of(stmt).bound());
    declared.retainAll(globals);
    declared.forEach(variable -> warn(stmt, variable, userOf(variable, Set.of())));
    changedBy(stmt, run).stream()
        .filter(variable -> !seen.contains(variable))
        .forEach(variable -> warn(stmt, variable, userOf(variable, run)));
  }

  private void warn(Stmt stmt, Variable variable, @Nullable Function user) {
    if (user != null && warned.add(variable)) {
      program
          .setupWarnings()
          .add(
              Problem.warning(
                  stmt.span(), CoreMessage.NOT_SET_UP_FOR_JAVA, user.name(), variable.name()));
    }
  }

  private @Nullable Function userOf(Variable variable, Set<Function> except) {
    return program.allFunctions().stream()
        .filter(
            each ->
                each != program.main()
                    && program.exports(each)
                    && except.stream().noneMatch(other -> other.span().equals(each.span()))
                    && used.from(each).contains(variable))
        .findFirst()
        .orElse(null);
  }

  private Set<Function> runBy(Stmt stmt) {
    Set<Function> run = new HashSet<>();
    Uses.of(stmt).called().forEach(callee -> run.addAll(callees.from(callee)));
    return run;
  }

  /** In the order of their declarations. */
  private List<Variable> changedBy(Stmt stmt, Set<Function> run) {
    Set<Variable> changed = changedIn(stmt);
    run.forEach(function -> changed.addAll(changedIn(function)));
    return globals.stream().filter(changed::contains).toList();
  }

  private Set<Variable> changedIn(Function function) {
    if (changedByFunction.putIfAbsent(function, Set.of()) == null) {
      changedByFunction.put(function, changedIn(function.body()));
    }
    return Objects.requireNonNull(changedByFunction.get(function));
  }

  private Set<Variable> changedIn(Stmt code) {
    Set<Variable> changed = new HashSet<>(Uses.of(code).assigned());
    Trees.forEachExpr(
        code,
        expr -> {
          if (expr instanceof Expr.Assign assign) {
            addRoot(assign.place(), changed);
          } else if (expr instanceof Expr.PostIncrement step) {
            addRoot(step.place(), changed);
          } else if (expr instanceof Expr.LibraryCall call) {
            addRoot(LibraryMethods.changedOperand(call), changed);
          } else if (expr instanceof Expr.Call call) {
            addRoot(call.type() == Type.Primitive.VOID ? call.receiver() : null, changed);
            List<Variable> parameters = call.function().parameters();
            for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
              addRoot(
                  changedIn(call.function()).contains(parameters.get(i))
                      ? call.arguments().get(i)
                      : null,
                  changed);
            }
          }
        });
    return changed;
  }

  /** Adds the variable through which an object is reached. */
  private static void addRoot(@Nullable Expr object, Set<Variable> into) {
    if (object instanceof Expr.Read read) {
      into.add(read.variable());
    } else if (object != null && !(object instanceof Expr.Call)) {
      Typed.operandsOf(object).stream().findFirst().ifPresent(first -> addRoot(first, into));
    }
  }
}
