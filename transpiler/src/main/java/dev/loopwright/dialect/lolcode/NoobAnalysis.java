package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.names.DefiniteAssignment;
import dev.loopwright.frontend.names.DefiniteAssignment.Assigned;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds the declarations without a value whose NOOB may be seen. The others need no nullable type,
 * even where functions share the variable.
 */
final class NoobAnalysis {
  /** What a function does with variables that have no value yet. */
  private static final class Summary {
    /** Its own variables that may still be without one. */
    final Set<Symbol> waiting = new LinkedHashSet<>();

    final DefiniteAssignment<Variable> flow = new DefiniteAssignment<>();

    /** The caller's names that it, or what it calls, reads without assigning them first. */
    final Set<String> reads = new HashSet<>();

    /** The caller's names that it assigns before it can return. */
    final Set<String> assigns = new LinkedHashSet<>();

    boolean callsTheUnknown;
    boolean mayHaveJumped;
    boolean isComplete;
  }

  private final Map<Function, Summary> summaries = new HashMap<>();

  private final Facts facts;

  NoobAnalysis(Facts facts) {
    this.facts = facts;
  }

  /** Follows a block, which a run may not enter. */
  <T> T maybe(Block block, Supplier<T> code) {
    return summary(block.function).flow.maybe(code);
  }

  /** Notes a declaration without a value, and returns whether its NOOB may be seen. */
  boolean declare(Symbol symbol) {
    symbol.startsAsNoob = true;
    summary(symbol.block.function).waiting.add(symbol);
    return facts.holds(Fact.NOOB_SEEN, symbol.declaration);
  }

  /** Notes an assignment that is a statement of the block. */
  void assign(Block block, Symbol symbol) {
    Summary own = summary(block.function);
    own.flow.assign(symbol.variable);
    if (block == symbol.block) {
      own.waiting.remove(symbol);
    }
  }

  /** The same for one of the caller's variables. */
  void assignOutside(Block block, Variable standIn) {
    Summary own = summary(block.function);
    own.flow.assign(standIn);
    if (block == block.root() && !own.mayHaveJumped) {
      own.assigns.add(standIn.name());
    }
  }

  void read(Symbol symbol) {
    if (mayBeNoob(symbol)) {
      facts.note(Fact.NOOB_SEEN, symbol.declaration);
    }
  }

  /** Notes that a function reads one of its caller's variables. */
  void readOutside(Function caller, Variable standIn) {
    if (summary(caller).flow.of(standIn) != Assigned.ALWAYS) {
      summary(caller).reads.add(standIn.name());
      facts.note(Fact.READ_BY_A_FUNCTION, standIn.name());
    }
  }

  /** Notes a direct call. */
  void call(Function caller, Function function) {
    Summary callee = summary(function);
    if (!callee.isComplete || callee.callsTheUnknown) {
      callUnknown(caller);
      return;
    }
    summary(caller).reads.addAll(callee.reads);
    for (Symbol symbol : summary(caller).waiting) {
      if (callee.reads.contains(symbol.variable.name())) {
        read(symbol);
      }
    }
  }

  /** Notes that any function may run here. */
  void callUnknown(Function caller) {
    summary(caller).callsTheUnknown = true;
    summary(caller).waiting.forEach(this::expose);
  }

  /** The caller's names that have a value after a call of the function. */
  List<String> assignedBy(Function function) {
    return List.copyOf(summary(function).assigns);
  }

  /**
   * Notes that a block ends here. A function defined in it can outlive it, and use its variables.
   */
  void leave(Block block) {
    if (block.definesFunction && block.outer != null) {
      block.declared.own().forEach(this::expose);
    }
  }

  /** Notes a jump, which may end any block of the function. */
  void jump(Block from) {
    summary(from.function).mayHaveJumped = true;
    for (Block block = from; block != null; block = block.outerInFunction()) {
      leave(block);
    }
  }

  void endOf(Function function) {
    summary(function).isComplete = true;
  }

  private void expose(Symbol symbol) {
    if (mayBeNoob(symbol)) {
      facts.imply(
          Fact.READ_BY_A_FUNCTION, symbol.variable.name(), Fact.NOOB_SEEN, symbol.declaration);
    }
  }

  /** Whether some path to the current place gives it no value. */
  private boolean mayBeNoob(Symbol symbol) {
    return symbol.startsAsNoob
        && summary(symbol.block.function).flow.of(symbol.variable) != Assigned.ALWAYS;
  }

  private Summary summary(Function function) {
    return summaries.computeIfAbsent(function, unused -> new Summary());
  }
}
