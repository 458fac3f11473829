package dev.loopwright.passes.size;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The locals that each part uses and does not bind, itself or through the parts that it calls. */
final class Needs {
  private final Set<Variable> globals;
  private final Map<Function, Set<Variable>> used = new HashMap<>();
  private final Map<Function, Set<Variable>> assigned = new HashMap<>();
  private final Set<Variable> boundInParts = new HashSet<>();

  Needs(List<Part> parts, Set<Variable> globals) {
    this.globals = globals;
    for (Part part : parts) {
      Uses uses = Uses.of(part.function().body());
      used.put(part.function(), outer(uses.free(), uses, used));
      assigned.put(part.function(), outer(uses.assigned(), uses, assigned));
      boundInParts.addAll(uses.bound());
    }
  }

  private Set<Variable> outer(Set<Variable> own, Uses uses, Map<Function, Set<Variable>> ofParts) {
    Set<Variable> all = new LinkedHashSet<>(own);
    uses.called().forEach(callee -> all.addAll(ofParts.getOrDefault(callee, Set.of())));
    all.removeIf(variable -> uses.bound().contains(variable) || globals.contains(variable));
    return all;
  }

  Set<Variable> usedBy(Function part) {
    return used.getOrDefault(part, Set.of());
  }

  Set<Variable> assignedBy(Function part) {
    return assigned.getOrDefault(part, Set.of());
  }

  /** What the whole method does not bind: its parameters, and what it captures or a part binds. */
  Set<Variable> unboundIn(Stmt.Block body) {
    Uses uses = Uses.of(body);
    return outer(uses.free(), uses, used);
  }

  boolean isBoundInPart(Variable variable) {
    return boundInParts.contains(variable);
  }
}
