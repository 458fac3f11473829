package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes each nested function a method of its own, which takes what it captures as parameters. */
public final class LiftNestedFunctions extends Rewriter {
  private final Map<Function, List<Variable>> captured;
  private final Map<Variable, Variable> parameters = new HashMap<>();

  private LiftNestedFunctions(Map<Function, List<Variable>> captured) {
    this.captured = captured;
  }

  public static void run(Program program) {
    InnerClasses classes = InnerClasses.passingCaptured(program);
    lift(program);
    classes.readFromFields();
  }

  private static void lift(Program program) {
    Map<Function, Uses> uses = new LinkedHashMap<>();
    Set<Variable> locals = new HashSet<>();
    Set<Variable> assigned = new HashSet<>();
    if (program.functions().stream().allMatch(function -> function.parent() == null)) {
      return;
    }
    for (Function function : program.allFunctions()) {
      Uses own = Uses.of(function);
      assigned.addAll(own.assigned());
      if (function != program.main()) {
        locals.addAll(own.bound());
      }
      if (function.parent() != null) {
        uses.put(function, own);
      }
    }
    Map<Function, List<Variable>> captured = capturedBy(uses, locals);
    uses.keySet().forEach(function -> adopt(function, program));
    for (Function function : program.allFunctions()) {
      LiftNestedFunctions pass = new LiftNestedFunctions(captured);
      List<Variable> all = new ArrayList<>(function.parameters());
      for (Variable variable : captured.getOrDefault(function, List.of())) {
        Variable parameter =
            variable
                .copy()
                .setOwnsValue(false)
                .setByReference(assigned.contains(variable) || variable.isByReference());
        pass.parameters.put(variable, parameter);
        all.add(parameter);
      }
      function.setParameters(all).setBody(pass.block(function.body())).setParent(null);
    }
  }

  /** A function also captures what the nested functions that it calls need. */
  private static Map<Function, List<Variable>> capturedBy(
      Map<Function, Uses> uses, Set<Variable> locals) {
    Map<Function, List<Variable>> captured = new HashMap<>();
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Map.Entry<Function, Uses> entry : uses.entrySet()) {
        Set<Variable> needed = entry.getValue().free();
        for (Function callee : entry.getValue().called()) {
          needed.addAll(captured.getOrDefault(callee, List.of()));
        }
        needed.removeAll(entry.getValue().bound());
        needed.retainAll(locals);
        List<Variable> before = captured.put(entry.getKey(), List.copyOf(needed));
        grew |= before == null || before.size() != needed.size();
      }
    }
    return captured;
  }

  /** A function nested in a method becomes a method, since it may use the object. */
  private static void adopt(Function function, Program program) {
    function.mark(Function.Trait.HELPER);
    for (Function outer = function.parent(); outer != null; outer = outer.parent()) {
      TypeDeclaration owner = outer.owner();
      if (owner != null && program.functions().remove(function)) {
        owner.addMethod(function);
      }
    }
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    if (!(mapped instanceof Expr.Call call) || !captured.containsKey(call.function())) {
      return mapped;
    }
    List<Expr> arguments = new ArrayList<>(call.arguments());
    for (Variable variable : captured.get(call.function())) {
      arguments.add(Typed.read(call.span(), variable(variable)));
    }
    TypeDeclaration owner = call.function().owner();
    Expr receiver = owner == null ? null : new Expr.This(call.span(), false, owner.type());
    return new Expr.Call(call.span(), call.function(), receiver, arguments, call.type());
  }

  @Override
  public Variable variable(Variable variable) {
    return parameters.getOrDefault(variable, variable);
  }
}
