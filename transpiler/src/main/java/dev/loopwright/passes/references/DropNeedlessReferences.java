package dev.loopwright.passes.references;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Passes by value each by-reference parameter for which the program cannot tell the difference. */
public final class DropNeedlessReferences {
  /** A call with by-reference parameters. One in a field's initial value has no caller. */
  private record CallSite(@Nullable Function caller, Expr.Call call) {}

  private final Program program;
  private final Set<Variable> candidates;
  private final Set<Variable> globals;
  private final Captures captures;
  private final List<CallSite> calls = new ArrayList<>();

  // These three grow until they agree.
  private final Set<Variable> needed = new HashSet<>();
  private final Set<Variable> changesDuringCalls = new HashSet<>();
  private final Set<Function> aliased = new HashSet<>();

  private DropNeedlessReferences(Program program, Set<Variable> candidates) {
    this.program = program;
    this.candidates = candidates;
    this.globals = Uses.of(program.main()).bound();
    globals.retainAll(Uses.sharedIn(program));
    this.captures = Captures.in(program);
  }

  public static void run(Program program) {
    Set<Variable> candidates = new HashSet<>();
    for (Function function : program.allFunctions()) {
      function.parameters().stream().filter(Variable::isByReference).forEach(candidates::add);
    }
    if (!candidates.isEmpty()) {
      candidates.forEach(parameter -> parameter.setByReference(false));
      new DropNeedlessReferences(program, candidates).settle();
    }
  }

  private void settle() {
    changesDuringCalls.addAll(captures.assignedByLambda);
    program.allFields().forEach(field -> findCalls(field, null));
    program.allFunctions().forEach(this::survey);
    int before;
    do {
      before = factCount();
      calls.forEach(this::propagate);
      program.allFunctions().forEach(this::agree);
    } while (factCount() != before);
    needed.forEach(parameter -> parameter.setByReference(true));
  }

  private int factCount() {
    return needed.size() + aliased.size() + changesDuringCalls.size();
  }

  private void survey(Function function) {
    Uses uses = Uses.of(function);
    for (Variable parameter : function.parameters()) {
      boolean outlivesCall =
          captures.captured.contains(parameter) || function.is(Function.Trait.GENERATOR);
      if (candidates.contains(parameter) && (uses.assigned().contains(parameter) || outlivesCall)) {
        needed.add(parameter);
      }
    }
    if (function != program.main()) {
      uses.free().stream().filter(uses.assigned()::contains).forEach(changesDuringCalls::add);
    }
    findCalls(function.body(), function);
  }

  private void findCalls(Stmt code, @Nullable Function caller) {
    Trees.forEachExpr(
        code,
        expr -> {
          if (expr instanceof Expr.Call call
              && !Collections.disjoint(call.function().parameters(), candidates)) {
            calls.add(new CallSite(caller, call));
          }
        });
  }

  private void propagate(CallSite site) {
    Function callee = site.call.function();
    Set<Variable> passed = new HashSet<>();
    int forwarded = 0;
    for (int i = 0; i < callee.parameters().size(); i++) {
      Variable parameter = callee.parameters().get(i);
      if (candidates.contains(parameter)
          && site.call.arguments().get(i) instanceof Expr.Read read) {
        forwarded += candidates.contains(read.variable()) ? 1 : 0;
        if (!passed.add(read.variable()) || (forwarded > 1 && aliased.contains(site.caller))) {
          aliased.add(callee);
        }
        connect(parameter, read.variable(), site);
      } else if (needed.contains(parameter)
          && site.call.arguments().get(i) instanceof Expr.Place place
          && place.rewrittenVariable() != null
          && candidates.contains(place.rewrittenVariable())) {
        needed.add(place.rewrittenVariable());
      }
    }
  }

  private void connect(Variable parameter, Variable argument, CallSite site) {
    if (changesDuringCalls.contains(argument)) {
      needed.add(parameter);
      changesDuringCalls.add(parameter);
    }
    if (!needed.contains(parameter)) {
      return;
    }
    if (candidates.contains(argument)) {
      needed.add(argument);
    }
    if (captures.captured.contains(argument)
        || (globals.contains(argument) && site.caller != program.main())) {
      changesDuringCalls.add(argument);
    }
  }

  /** Parameters that may be one variable agree, and so do those of methods that override. */
  private void agree(Function function) {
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
