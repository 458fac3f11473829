package dev.loopwright.frontend.names;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lets a function see its caller's variables. A name that a function uses without binding it
 * becomes a parameter if some caller has another variable of that name than the one around the
 * function's definition. Otherwise it is simply that variable.
 *
 * <p>A front end asks for a stand-in with {@link #outer}, makes its direct calls with {@link
 * #call}, and ends with {@link #resolve}. Any other call, such as the one inside a function value,
 * must be made with {@link #call} too, from the place whose names it is to see.
 */
public final class CallerVariables {
  /** The variables in scope at one place. It is asked only by {@link #resolve}. */
  @FunctionalInterface
  public interface Place {
    /**
     * The variable that a name means there. For a name that the function around the place does not
     * bind, this is its {@link #outer}. At the top level, a name that means nothing still needs a
     * variable, which the front end declares and leaves unassigned.
     */
    Variable find(String name);
  }

  /** One name that one function takes from outside. */
  private static final class FreeName {
    final Function function;
    final Variable standIn;
    final Map<Span, Variable> arguments = new LinkedHashMap<>();
    Variable lexical;
    boolean isParameter;

    FreeName(Function function, Variable standIn) {
      this.function = function;
      this.standIn = standIn;
      this.lexical = standIn;
    }
  }

  private final Map<Function, Place> definitions = new HashMap<>();
  private final Map<Function, Map<Span, Place>> calls = new HashMap<>();
  private final Map<Function, Map<String, FreeName>> freeNamesByName = new HashMap<>();
  private final Map<Variable, FreeName> freeNamesByStandIn = new HashMap<>();
  private final List<FreeName> freeNames = new ArrayList<>();

  /** Records where a function is defined. Every function that has an {@link #outer} needs this. */
  public void define(Function function, Place definedAt) {
    definitions.put(function, definedAt);
  }

  /** The variable to read or assign in a function for a name that it does not bind. */
  public Variable outer(Function function, String name) {
    Map<String, FreeName> own =
        freeNamesByName.computeIfAbsent(function, key -> new LinkedHashMap<>());
    FreeName free = own.get(name);
    if (free == null) {
      free = new FreeName(function, Variable.widening(function.span(), name));
      own.put(name, free);
      freeNamesByStandIn.put(free.standIn, free);
      freeNames.add(free);
    }
    return free.standIn;
  }

  /** A call, without the arguments that {@link #resolve} adds. Its span and callee identify it. */
  public Expr call(Span span, Function callee, List<Expr> arguments, Place calledAt) {
    calls.computeIfAbsent(callee, key -> new LinkedHashMap<>()).put(span, calledAt);
    return Exprs.call(span, callee, arguments);
  }

  /**
   * Adds the parameters and arguments, and replaces the other stand-ins. A parameter that its
   * function assigns, itself or through a call, is passed by reference.
   */
  public void resolve(Program program) {
    // Looking a name up in a caller may add a free name of that caller to the end of the list.
    for (int i = 0; i < freeNames.size(); i++) {
      FreeName free = freeNames.get(i);
      String name = free.standIn.name();
      free.lexical = Objects.requireNonNull(definitions.get(free.function)).find(name);
      calls
          .getOrDefault(free.function, Map.of())
          .forEach((span, place) -> free.arguments.put(span, place.find(name)));
    }
    chooseParameters();
    for (FreeName free : freeNames) {
      if (free.isParameter) {
        List<Variable> parameters = new ArrayList<>(free.function.parameters());
        parameters.add(free.standIn);
        free.function.setParameters(parameters);
      }
    }
    if (!freeNames.isEmpty()) {
      program.rewrite(new Substitution());
      passAssignedByReference();
    }
  }

  private void chooseParameters() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = freeNames.size() - 1; i >= 0; i--) {
        FreeName free = freeNames.get(i);
        Variable lexical = meaning(free.lexical);
        if (!free.isParameter
            && free.arguments.values().stream().anyMatch(seen -> meaning(seen) != lexical)) {
          free.isParameter = true;
          changed = true;
        }
      }
    }
  }

  private Variable meaning(Variable variable) {
    FreeName free = freeNamesByStandIn.get(variable);
    return free == null || free.isParameter ? variable : meaning(free.lexical);
  }

  private void passAssignedByReference() {
    boolean changed = true;
    while (changed) {
      changed = false;
      Map<Function, Uses> uses = new HashMap<>();
      for (FreeName free : freeNames) {
        if (free.isParameter
            && !free.standIn.isByReference()
            && uses.computeIfAbsent(free.function, Uses::of).assigned().contains(free.standIn)) {
          free.standIn.setByReference(true);
          changed = true;
        }
      }
    }
  }

  private final class Substitution extends Rewriter {
    @Override
    public Variable variable(Variable variable) {
      return meaning(variable);
    }

    @Override
    public Expr expr(Expr expr) {
      Expr rewritten = expr.map(this);
      if (!(rewritten instanceof Expr.Call call) || !freeNamesByName.containsKey(call.function())) {
        return rewritten;
      }
      List<Expr> arguments = new ArrayList<>(call.arguments());
      for (FreeName free : Objects.requireNonNull(freeNamesByName.get(call.function())).values()) {
        if (free.isParameter) {
          Variable seen = free.arguments.getOrDefault(call.span(), free.lexical);
          arguments.add(Exprs.read(call.span(), meaning(seen)));
        }
      }
      return new Expr.Call(call.span(), call.function(), call.receiver(), arguments, call.type());
    }
  }
}
