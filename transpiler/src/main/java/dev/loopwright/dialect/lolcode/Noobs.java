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
  /** What a function does with variables that have no value yet. */
  private static final class Summary {
    /** Its own variables that may still be without one. */
    final List<Binding> waiting = new ArrayList<>();

    /** The caller's names that it, or what it calls, reads without assigning them first. */
    final Set<String> reads = new HashSet<>();

    /** The caller's names that it assigns before it can return. */
    final Set<String> assigns = new LinkedHashSet<>();

    boolean callsTheUnknown;
    boolean mayHaveJumped;
    boolean isComplete;
  }

  private final Walk walk;
  private final Map<Function, Summary> summaries = new HashMap<>();

  Noobs(Walk walk) {
    this.walk = walk;
  }

  /** Notes a declaration without a value, and returns whether its NOOB may be seen. */
  boolean declare(Binding binding) {
    binding.startsAsNoob = true;
    current().waiting.add(binding);
    return !walk.optimises() || walk.hindsight.holds(Fact.NOOB_SEEN, binding.declaration);
  }

  /** Notes an assignment that is a statement of the current block. */
  void assign(Target target) {
    Block block = walk.block();
    if (target instanceof Target.Local local) {
      block.assigned.add(local.binding().variable);
    } else if (target instanceof Target.Callers outside) {
      block.assigned.add(outside.standIn());
      if (block == block.root() && !current().mayHaveJumped) {
        current().assigns.add(outside.standIn().name());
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
      current().reads.add(standIn.name());
      walk.hindsight.note(Fact.READ_BY_A_FUNCTION, standIn.name());
    }
  }

  /** Notes a direct call. */
  void call(Function function) {
    Summary callee = summary(function);
    if (!callee.isComplete || callee.callsTheUnknown) {
      callUnknown();
      return;
    }
    current().reads.addAll(callee.reads);
    for (Binding binding : stillWaiting()) {
      if (callee.reads.contains(binding.variable.name())) {
        read(binding);
      }
    }
  }

  /** Notes that any function may run here. */
  void callUnknown() {
    current().callsTheUnknown = true;
    stillWaiting().forEach(this::expose);
  }

  /** Notes that a statement of the current block was sure to call the function. */
  void afterCalling(Function function, Span span) {
    for (String name : List.copyOf(summary(function).assigns)) {
      assign(walk.names.target(span, name));
    }
  }

  /**
   * Notes that a block ends here. A function defined in it can outlive it, and use its variables.
   */
  void leave(Block block) {
    if (block.definesFunction && block.outer != null) {
      block.declared.values().forEach(this::expose);
    }
  }

  /** Notes a jump, which may end any block of the function. */
  void jump() {
    current().mayHaveJumped = true;
    for (Block block = walk.block(); block != null; block = block.outerInFunction()) {
      leave(block);
    }
  }

  void endOf(Function function) {
    summary(function).isComplete = true;
  }

  private void expose(Binding binding) {
    if (binding.startsAsNoob && !isAssigned(binding.variable)) {
      walk.hindsight.imply(
          Fact.READ_BY_A_FUNCTION, binding.variable.name(), Fact.NOOB_SEEN, binding.declaration);
    }
  }

  private List<Binding> stillWaiting() {
    List<Binding> waiting = current().waiting;
    waiting.removeIf(binding -> binding.block.assigned.contains(binding.variable));
    return waiting;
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

  private Summary current() {
    return summary(walk.block().function);
  }

  private Summary summary(Function function) {
    return summaries.computeIfAbsent(function, unused -> new Summary());
  }
}
