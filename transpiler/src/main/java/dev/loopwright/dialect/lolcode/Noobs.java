package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the declarations without a value whose NOOB may be seen. The others need no nullable type,
 * even where functions share the variable.
 */
final class Noobs {
  private final Walk walk;

  /** By function, the variables without a value that no call has come after yet. */
  private final Map<Function, List<Binding>> beforeAnyCall = new HashMap<>();

  /** The names of its caller's variables that a function assigns before it can return. */
  private final Map<Function, Set<String>> alwaysAssigned = new HashMap<>();

  private final Set<Function> mayHaveReturned = new HashSet<>();

  Noobs(Walk walk) {
    this.walk = walk;
  }

  /** Notes a declaration without a value, and returns whether its NOOB may be seen. */
  boolean declare(Binding binding) {
    binding.startsAsNoob = true;
    beforeAnyCall.computeIfAbsent(binding.block.function, unused -> new ArrayList<>()).add(binding);
    return walk.hindsight.holds(Fact.NOOB_SEEN, binding.declaration);
  }

  /** Notes an assignment that is a statement of the current block. */
  void assign(Target target) {
    Block block = walk.block();
    if (target instanceof Target.Local local) {
      block.assigned.add(local.binding().variable);
    } else if (target instanceof Target.Callers outside) {
      block.assigned.add(outside.standIn());
      if (block == block.root() && !mayHaveReturned.contains(block.function)) {
        alwaysAssigned
            .computeIfAbsent(block.function, unused -> new LinkedHashSet<>())
            .add(outside.standIn().name());
      }
    }
  }

  void read(Binding binding) {
    if (binding.startsAsNoob && !isAssigned(binding.variable)) {
      walk.hindsight.note(Fact.NOOB_SEEN, binding.declaration);
    }
  }

  /** Notes that a function reads one of its caller's variables. */
  void readOutside(Variable standIn) {
    if (!isAssigned(standIn)) {
      walk.hindsight.note(Fact.READ_BY_A_FUNCTION, standIn.name());
    }
  }

  /** Notes that a function may run here, because it is called or because its block ends. */
  void functionMayRun() {
    List<Binding> waiting = beforeAnyCall.getOrDefault(walk.block().function, new ArrayList<>());
    waiting.removeIf(binding -> binding.block.assigned.contains(binding.variable));
    for (Binding binding : waiting) {
      if (!isAssigned(binding.variable)) {
        walk.hindsight.imply(
            Fact.READ_BY_A_FUNCTION, binding.variable.name(), Fact.NOOB_SEEN, binding.declaration);
      }
    }
    waiting.removeIf(binding -> !isAssigned(binding.variable));
  }

  /** Notes that a statement of the current block called a function. */
  void called(Function function, Span span) {
    for (String name : List.copyOf(alwaysAssigned.getOrDefault(function, Set.of()))) {
      assign(walk.names.target(span, name));
    }
  }

  void mayReturn() {
    mayHaveReturned.add(walk.block().function);
  }

  /** Whether every way to the current place assigns the variable. */
  private boolean isAssigned(Variable variable) {
    for (Block block = walk.block(); block != null; block = block.outerInFunction()) {
      if (block.assigned.contains(variable)) {
        return true;
      }
    }
    return false;
  }
}
