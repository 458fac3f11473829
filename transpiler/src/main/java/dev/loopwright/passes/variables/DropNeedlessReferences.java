package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Passes by value each by-reference parameter for which the program cannot tell the difference. */
public final class DropNeedlessReferences {
  private record CallSite(Function caller, Expr.Call call) {}

  private final List<CallSite> calls = new ArrayList<>();
  private final Set<Variable> needed = new HashSet<>();
  private final Set<Function> aliased = new HashSet<>();

  public static void run(Program program) {
    List<Variable> references = new ArrayList<>();
    for (Function function : program.allFunctions()) {
      function.parameters().stream().filter(Variable::isByReference).forEach(references::add);
    }
    if (!references.isEmpty()) {
      new DropNeedlessReferences().settle(program, references);
    }
  }

  private void settle(Program program, List<Variable> references) {
    Set<Variable> candidates = new HashSet<>(references);
    references.forEach(parameter -> parameter.setByReference(false));
    Captures captures = Captures.in(program);
    Set<Variable> changesDuringCalls = new HashSet<>(captures.assignedByLambda);
    for (Function function : program.allFunctions()) {
      Uses uses = Uses.of(function);
      for (Variable parameter : function.parameters()) {
        boolean outlivesCall =
            captures.captured.contains(parameter) || function.is(Function.Trait.GENERATOR);
        if (candidates.contains(parameter)
            && (uses.assigned().contains(parameter) || outlivesCall)) {
          needed.add(parameter);
        }
      }
      if (function != program.main()) {
        uses.free().stream().filter(uses.assigned()::contains).forEach(changesDuringCalls::add);
      }
      Trees.forEachExpr(
          function.body(),
          expr -> {
            if (expr instanceof Expr.Call call
                && !Collections.disjoint(call.function().parameters(), candidates)) {
              calls.add(new CallSite(function, call));
            }
          });
    }
    Set<Variable> globals = new HashSet<>();
    program.globals().forEach(field -> globals.add(field.variable()));
    int size;
    do {
      size = needed.size() + aliased.size() + changesDuringCalls.size();
      calls.forEach(site -> propagate(site, candidates, changesDuringCalls, globals));
      program.allFunctions().forEach(function -> agree(function, candidates));
    } while (needed.size() + aliased.size() + changesDuringCalls.size() != size);
    needed.forEach(parameter -> parameter.setByReference(true));
  }

  private void propagate(
      CallSite site,
      Set<Variable> candidates,
      Set<Variable> changesDuringCalls,
      Set<Variable> globals) {
    Function callee = site.call.function();
    Set<Variable> passed = new HashSet<>();
    int forwarded = 0;
    for (int i = 0; i < callee.parameters().size(); i++) {
      Variable parameter = callee.parameters().get(i);
      if (candidates.contains(parameter)
          && site.call.arguments().get(i) instanceof Expr.Read read) {
        Variable argument = read.variable();
        forwarded += candidates.contains(argument) ? 1 : 0;
        if (!passed.add(argument) || (forwarded > 1 && aliased.contains(site.caller))) {
          aliased.add(callee);
        }
        if (changesDuringCalls.contains(argument)) {
          needed.add(parameter);
          changesDuringCalls.add(parameter);
        }
        if (needed.contains(parameter) && candidates.contains(argument)) {
          needed.add(argument);
        }
        if (needed.contains(parameter)
            && globals.contains(argument)
            && !site.caller.name().equals("main")) {
          changesDuringCalls.add(argument);
        }
      }
    }
  }

  /** Parameters that may be one variable agree, and so do those of methods that override. */
  private void agree(Function function, Set<Variable> candidates) {
    List<Variable> parameters = function.parameters();
    Function overridden = function.overridden();
    for (int i = 0; i < parameters.size(); i++) {
      Variable parameter = parameters.get(i);
      if (overridden != null
          && (needed.contains(parameter) || needed.contains(overridden.parameters().get(i)))) {
        needed.add(parameter);
        needed.add(overridden.parameters().get(i));
      }
      for (Variable other : parameters) {
        if (aliased.contains(function)
            && needed.contains(parameter)
            && candidates.contains(other)
            && other.type().equals(parameter.type())) {
          needed.add(other);
        }
      }
    }
  }
}
