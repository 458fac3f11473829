package dev.loopwright.ast;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables that a piece of a tree reads, assigns and binds, and what it calls. */
public final class Uses extends TreeScanner {
  private final Set<Variable> read = new LinkedHashSet<>();
  private final Set<Variable> assigned = new LinkedHashSet<>();
  private final Set<Variable> bound = new LinkedHashSet<>();
  private final Set<Function> called = new LinkedHashSet<>();

  private boolean hasLambdas;

  private Uses() {}

  public static Uses of(Stmt stmt) {
    return of(List.of(stmt));
  }

  public static Uses of(List<Stmt> statements) {
    Uses uses = new Uses();
    uses.stmts(statements);
    return uses;
  }

  public static Uses of(Expr expr) {
    return of(Stmt.evaluate(expr));
  }

  public static Uses of(Function function) {
    Uses uses = of(function.body());
    uses.bound.addAll(function.parameters());
    return uses;
  }

  /**
   * The variables that a function, a field's value or a module's top level uses, and that are bound
   * outside it.
   */
  public static Set<Variable> sharedIn(Program program) {
    Set<Variable> shared = new HashSet<>();
    program.allFunctions().stream()
        .filter(function -> function != program.main())
        .forEach(function -> shared.addAll(of(function).free()));
    program.allFields().forEach(field -> shared.addAll(of(field).free()));
    for (Stmt stmt : program.main().body().statements()) {
      if (ModuleFile.partOf(stmt) != null) {
        of(stmt).free().stream()
            .filter(each -> !program.main().parameters().contains(each))
            .forEach(shared::add);
      }
    }
    return shared;
  }

  public Set<Variable> read() {
    return read;
  }

  /** Assigned after they are bound, or passed by reference. */
  public Set<Variable> assigned() {
    return assigned;
  }

  public Set<Variable> bound() {
    return bound;
  }

  public Set<Function> called() {
    return called;
  }

  public boolean hasLambdas() {
    return hasLambdas;
  }

  public boolean mentions(Variable variable) {
    return read.contains(variable) || assigned.contains(variable);
  }

  /** Read or assigned here, and bound elsewhere. */
  public Set<Variable> free() {
    Set<Variable> free = new LinkedHashSet<>();
    for (Set<Variable> used : List.of(read, assigned)) {
      for (Variable variable : used) {
        if (!bound.contains(variable)) {
          free.add(variable);
        }
      }
    }
    return free;
  }

  @Override
  public void expr(Expr expr) {
    if (expr instanceof Expr.Call call) {
      called.add(call.function());
      List<Variable> parameters = call.function().parameters();
      for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
        if (parameters.get(i).isByReference()
            && call.arguments().get(i) instanceof Expr.Read argument) {
          assigned.add(argument.variable());
        } else if (parameters.get(i).isByReference()
            && call.arguments().get(i) instanceof Expr.Place place
            && place.rewrittenVariable() != null) {
          assigned.add(place.rewrittenVariable());
        }
      }
    } else if (expr instanceof Expr.PostIncrement step && step.place() instanceof Expr.Read old) {
      read.add(old.variable());
    } else if (expr instanceof Expr.Lambda) {
      hasLambdas = true;
    }
    super.expr(expr);
  }

  @Override
  public void variable(Variable variable) {
    read.add(variable);
  }

  @Override
  public void assigned(Variable variable) {
    assigned.add(variable);
  }

  @Override
  public void binding(Variable variable) {
    bound.add(variable);
  }
}
