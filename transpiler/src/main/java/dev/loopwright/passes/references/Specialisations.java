package dev.loopwright.passes.references;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Cloning;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreePrinter;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies of functions in which a reference parameter is replaced by a container and a key. */
final class Specialisations {
  /** A place in terms of some variables, and the values that a call has for those. */
  record Argument(Expr.Place place, Map<Variable, Expr> bindings) {}

  private record Key(Function function, List<String> shapes) {}

  private final Program program;

  /** The functions as they were before the pass, whose calls still show their places. */
  private final Map<Function, Stmt.Block> bodies = new HashMap<>();

  private final Map<Key, Function> made = new HashMap<>();
  private final Set<Function> originals = new HashSet<>();
  private final Deque<Function> unfinished = new ArrayDeque<>();

  Specialisations(Program program) {
    this.program = program;
    program.allFunctions().forEach(function -> bodies.put(function, function.body()));
  }

  /** The call, redirected to a function that takes these arguments apart. */
  Expr call(Expr.Call call, Map<Integer, Argument> places) {
    List<Expr> arguments = new ArrayList<>();
    List<String> shapes = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Argument argument = places.get(i);
      arguments.addAll(
          argument == null ? List.of(call.arguments().get(i)) : argument.bindings.values());
      shapes.add(
          argument == null
              ? ""
              : TreePrinter.print(argument.place)
                  + argument.bindings.keySet().stream()
                      .map(each -> each.isByReference() + TreePrinter.print(each.type()))
                      .toList());
    }
    family(call.function().root(), null, shapes, places);
    return new Expr.Call(
        call.span(),
        requireNonNull(made.get(new Key(call.function(), shapes))),
        call.receiver(),
        arguments,
        call.type());
  }

  private void family(
      Function function,
      @Nullable Function overridden,
      List<String> shapes,
      Map<Integer, Argument> places) {
    if (made.containsKey(new Key(function, shapes))) {
      return;
    }
    Function copy = specialised(function, places).setOverridden(overridden);
    made.put(new Key(function, shapes), copy);
    originals.add(function);
    List<Function> siblings = program.siblingsOf(function);
    siblings.add(siblings.indexOf(function) + 1, copy);
    unfinished.add(copy);
    function.overriders().forEach(overrider -> family(overrider, copy, shapes, places));
  }

  private Function specialised(Function function, Map<Integer, Argument> places) {
    Function copy =
        Cloning.of(
            function
                .emptyCopy()
                .setParameters(function.parameters())
                .setResult(function.result())
                .setBody(requireNonNull(bodies.get(function))));
    List<Variable> parameters = new ArrayList<>();
    Map<Variable, Expr> meanings = new HashMap<>();
    List<Stmt> opening = new ArrayList<>();
    for (int i = 0; i < copy.parameters().size(); i++) {
      Argument argument = places.get(i);
      if (argument == null) {
        parameters.add(copy.parameters().get(i));
        continue;
      }
      Map<Variable, Variable> own = new LinkedHashMap<>();
      argument.bindings.keySet().forEach(variable -> own.put(variable, variable.copy()));
      parameters.addAll(own.values());
      Expr.Place place = (Expr.Place) new Renaming(own).expr(argument.place);
      meanings.put(copy.parameters().get(i), place);
      opening.addAll(function.is(Function.Trait.ABSTRACT) ? List.of() : Places.binding(place));
    }
    return copy.mark(Function.Trait.HELPER)
        .setParameters(parameters)
        .setBody(Typed.prepend(opening, new Substitution(meanings).block(copy.body())));
  }

  /**
   * Rewrites the copies, which may ask for more, and removes the originals that nothing can call
   * any longer.
   */
  void finish(Rewriter pass) {
    while (!unfinished.isEmpty()) {
      Function copy = unfinished.remove();
      copy.setBody(pass.block(copy.body()));
    }
    originals.removeIf(
        function ->
            program.exports(function)
                || function.isVirtual()
                || function.is(Function.Trait.CONSTRUCTOR));
    Deque<Function> reached = new ArrayDeque<>(Uses.of(List.copyOf(program.allFields())).called());
    program.allFunctions().stream()
        .filter(function -> !originals.contains(function))
        .forEach(function -> reached.addAll(Uses.of(function).called()));
    while (!reached.isEmpty()) {
      Function function = reached.remove();
      if (originals.remove(function)) {
        reached.addAll(Uses.of(function).called());
      }
    }
    originals.forEach(function -> program.siblingsOf(function).remove(function));
  }
}
