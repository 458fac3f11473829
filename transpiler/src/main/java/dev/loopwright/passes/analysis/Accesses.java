package dev.loopwright.passes.analysis;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Reachable;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Indexing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Which variables, fields and kinds of container some code reads and changes, through its calls
 * too.
 */
public final class Accesses {
  /** What is done to a target. */
  public enum Mode {
    READ,
    /** A variable, a field or an element gets another value. */
    REPLACE,
    /** An object of some kind changes in any way. */
    CHANGE
  }

  /** The target is a variable, a field or a {@link ContainerKind}. */
  public record Access(Mode mode, Object target) {}

  /** Stands for whatever any reference of this type is bound to. */
  public record Referent(Type kind) {}

  /** Code that a call can reach without naming it. */
  private enum Unnamed {
    LAMBDAS,
    LIBRARY_OVERRIDES
  }

  private final Program program;
  private final boolean complete;
  private final Reachable<Object, Access> reachable = new Reachable<>(this::step);

  public Accesses(Program program) {
    this.program = program;
    complete =
        program.optimises()
            && !program.rules().fallback().equals(Type.DYNAMIC)
            && program.allFunctions().stream()
                .noneMatch(
                    function ->
                        function.is(Function.Trait.GENERATOR)
                            || function.is(Function.Trait.ABSTRACT));
  }

  /**
   * False where a value may hide behind {@code Object}, or a generator may run in the middle of
   * other code.
   */
  public boolean areComplete() {
    return complete;
  }

  public Set<Access> ofCalling(Function function) {
    return reachable.from(function);
  }

  public Set<Access> ofLambdas() {
    return reachable.from(Unnamed.LAMBDAS);
  }

  /** Of the program's code that this one node calls, leaving its operands aside. */
  public List<Set<Access>> ofCallees(Expr call) {
    return calleesOf(call).stream().map(reachable::from).toList();
  }

  public Set<Access> of(List<? extends Stmt> code) {
    Scan scan = new Scan();
    scan.stmts(code);
    scan.callees.forEach(callee -> scan.found.addAll(reachable.from(callee)));
    return scan.found;
  }

  private Reachable.Step<Object, Access> step(Object node) {
    Scan scan = new Scan();
    if (node instanceof Function function) {
      scan.block(function.body());
      scan.callees.addAll(function.overriders());
      if (function.is(Function.Trait.CONSTRUCTOR) && function.owner() != null) {
        scan.stmts(function.owner().fields());
      }
      Set<Variable> own = Uses.of(function).bound();
      scan.found.removeIf(
          access -> access.target instanceof Variable variable && own.contains(variable));
    } else if (node == Unnamed.LAMBDAS) {
      program
          .allCode()
          .forEach(
              code ->
                  Trees.forEachExpr(
                      code,
                      expr -> {
                        if (expr instanceof Expr.Lambda) {
                          scan.expr(expr);
                        }
                      }));
    } else {
      program.allFunctions().stream()
          .filter(each -> each.is(Function.Trait.OVERRIDES_LIBRARY))
          .forEach(scan.callees::add);
    }
    return new Reachable.Step<>(scan.found, scan.callees);
  }

  private static List<Object> calleesOf(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return List.of(call.function());
    } else if (expr instanceof Expr.Invoke) {
      return List.of(Unnamed.LAMBDAS);
    }
    List<Object> callees = new ArrayList<>();
    for (Expr operand :
        expr instanceof Expr.LibraryCall ? Typed.operandsOf(expr) : List.<Expr>of()) {
      Type type = operand.type().underlying();
      if ((type instanceof Type.Callable && !(operand instanceof Expr.Lambda))
          || type.is(Iterable.class)) {
        callees.add(Unnamed.LAMBDAS);
      } else if (holdsObjects(type)) {
        callees.add(Unnamed.LIBRARY_OVERRIDES);
      }
    }
    return callees;
  }

  private static boolean holdsObjects(Type type) {
    return type.underlying() instanceof Type.User
        || type.underlying().parts().stream().anyMatch(Accesses::holdsObjects);
  }

  private static final class Scan extends TreeScanner {
    final Set<Access> found = new HashSet<>();
    final Set<Object> callees = new LinkedHashSet<>();

    @Override
    public void expr(Expr expr) {
      callees.addAll(calleesOf(expr));
      if (expr instanceof Expr.Field field) {
        note(Mode.READ, field.field());
      } else if (expr instanceof Expr.Element element) {
        note(Mode.READ, ContainerKind.of(element.array().type()));
      } else if (expr instanceof Expr.Place place) {
        expr(place.accessor().read());
      } else if (expr instanceof Expr.LibraryCall call) {
        library(call);
      }
      super.expr(expr);
    }

    private void library(Expr.LibraryCall call) {
      if (!LibraryEffects.isMeasure(call)) {
        Typed.operandsOf(call)
            .forEach(operand -> read(operand.type(), !Indexing.isListElement(call)));
      }
      Expr changed = LibraryMethods.changedOperand(call);
      if (changed != null) {
        change(changed.type(), !LibraryMethods.appends(call));
      }
    }

    private void read(Type type, boolean throughout) {
      if (ContainerKind.isContainer(type)) {
        note(Mode.READ, ContainerKind.of(type));
      }
      if (throughout) {
        type.underlying().parts().forEach(part -> read(part, true));
      }
    }

    @Override
    public void stmt(Stmt stmt) {
      if (stmt instanceof Stmt.Loop loop && loop.driver() instanceof Driver.Each each) {
        for (Driver.Source source : each.sources()) {
          read(source.elements().type(), false);
          if (source.elements().type().is(Iterable.class)) {
            callees.add(Unnamed.LAMBDAS);
          }
          if (Flow.removes(loop)
              || (source.element().isByReference()
                  && Uses.of(loop).assigned().contains(source.element()))) {
            change(source.elements().type(), true);
          }
        }
      }
      super.stmt(stmt);
    }

    @Override
    public void place(Expr place) {
      if (place instanceof Expr.Field field) {
        note(Mode.REPLACE, field.field());
        change(field.receiver().type(), false);
      } else if (place instanceof Expr.Element element) {
        change(element.array().type(), true);
      }
      super.place(place);
    }

    @Override
    public void variable(Variable variable) {
      note(Mode.READ, variable);
    }

    @Override
    public void assigned(Variable variable) {
      note(Mode.REPLACE, variable);
      if (variable.isByReference()) {
        note(Mode.REPLACE, new Referent(ContainerKind.of(variable.type())));
      }
    }

    @Override
    public void binding(Variable variable) {}

    private void change(Type type, boolean replaces) {
      note(Mode.CHANGE, ContainerKind.of(type));
      if (replaces) {
        note(Mode.REPLACE, ContainerKind.of(type));
      }
    }

    private void note(Mode mode, Object target) {
      found.add(new Access(mode, target));
    }
  }
}
