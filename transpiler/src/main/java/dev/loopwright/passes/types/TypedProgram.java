package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the functions of the last round in place of their templates. */
final class TypedProgram extends Rewriter {
  private final Inference inference;
  private final Program program;
  private final Map<Function, Instance> instanceOf = new HashMap<>();
  private final Map<Function, Function> twins = new HashMap<>();
  private final Set<Function> reached = new HashSet<>();
  private final Deque<Function> unvisited = new ArrayDeque<>();

  TypedProgram(Inference inference) {
    this.inference = inference;
    this.program = inference.program;
  }

  void install() {
    inference.cells.values().forEach(cell -> cell.finish(inference.rules.fallback()));
    List<Function> roots = new ArrayList<>();
    for (Function template : program.allFunctions()) {
      if (inference.isExported(template) && template != program.initializer()) {
        roots.add(inference.withDeclaredTypes(template).typed);
      }
    }
    List<Function> templates = program.allFunctions();
    templates.forEach(this::finishInstancesOf);
    roots.forEach(this::reach);
    for (TypeDeclaration type : program.types()) {
      List<Stmt.Declare> fields = inference.typedFields.get(type);
      if (fields != null) {
        type.fields().clear();
        fields.forEach(field -> type.fields().add(field.map(this)));
      }
    }
    while (!unvisited.isEmpty()) {
      Function function = unvisited.remove();
      function.setBody(block(function.body()));
    }
    replaceByInstances(program.functions());
    for (TypeDeclaration type : program.types()) {
      replaceByInstances(type.methods());
    }
    Function main = inference.main.typed;
    program.main().setParameters(main.parameters()).setBody(main.body());
  }

  private void finishInstancesOf(Function template) {
    List<Instance> finished = new ArrayList<>();
    for (Instance instance : inference.instances.of(template)) {
      if (instance.typedInRound == inference.rounds.number()) {
        finish(instance);
        finished.stream()
            .filter(earlier -> areTwins(earlier, instance))
            .findFirst()
            .ifPresent(earlier -> twins.put(instance.typed, earlier.typed));
        finished.add(instance);
      }
    }
  }

  private void finish(Instance instance) {
    instanceOf.put(instance.typed, instance);
    Type result = Lattice.settled(instance.result);
    instance.typed.setResult(result == Type.Special.UNKNOWN ? Type.Primitive.VOID : result);
    if (instance.parent == inference.main) {
      instance.typed.setParent(program.main());
    }
    // A closure or function may use a variable whose declaration is never reached.
    List<Stmt> body = new ArrayList<>();
    instance.cells.forEach(
        (original, cell) -> {
          if (inference.binders.containsKey(original)
              && !cell.isBoundIn(inference.rounds.number())) {
            body.add(new Stmt.Declare(original.span(), cell.variable(), null));
          }
        });

    instance.typed.setBody(instance.typed.body().startingWith(body));
  }

  /** Copies for different arguments are the same if their parameters have grown to the same. */
  private static boolean areTwins(Instance first, Instance second) {
    boolean same =
        first.parent == second.parent && first.typed.result().equals(second.typed.result());
    for (int i = 0; same && i < first.typed.parameters().size(); i++) {
      same = first.typed.parameters().get(i).type().equals(second.typed.parameters().get(i).type());
    }
    return same && first.family.size() == 1;
  }

  private Function reach(Function function) {
    Function kept = twins.getOrDefault(function, function);
    Instance instance = instanceOf.get(kept);
    if (instance == null) {
      throw new IllegalStateException("the program does not list the function " + kept.name());
    }
    for (Instance member : instance.family.values()) {
      if (reached.add(member.typed)) {
        unvisited.add(member.typed);
      }
    }
    return kept;
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    return mapped instanceof Expr.Call call
        ? new Expr.Call(
            call.span(), reach(call.function()), call.receiver(), call.arguments(), call.type())
        : mapped;
  }

  private void replaceByInstances(List<Function> functions) {
    List<Function> templates = List.copyOf(functions);
    functions.clear();
    for (Function template : templates) {
      for (Instance instance : inference.instances.of(template)) {
        if (reached.contains(instance.typed)) {
          functions.add(instance.typed);
        }
      }
    }
  }
}
