package dev.loopwright.passes.copies;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The stores that were found, by what they apply to. */
final class Findings {
  final IdentityHashMap<Expr, Store> ofValues = new IdentityHashMap<>();

  /** For the results of the {@link #calls}. */
  final IdentityHashMap<Expr, Store> ofResults = new IdentityHashMap<>();

  /** For parameters and loop variables that are copied when they are bound. */
  final Map<Variable, Store> ofBindings = new HashMap<>();

  /** The arguments of each parameter that its callers copy. */
  final Map<Variable, List<Expr>> arguments = new LinkedHashMap<>();

  /** The calls of each function that leaves it to its callers to copy its result. */
  final Map<Function, List<Expr>> calls = new LinkedHashMap<>();

  /** The lists of a map's keys or values that a loop visits, while no such map changes. */
  final Set<Expr> needlessSnapshots = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The arguments that could change between their evaluation and their call. */
  final Set<Expr> exposed = Collections.newSetFromMap(new IdentityHashMap<>());
}
