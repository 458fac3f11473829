package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.frontend.names.CallerVariables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the symbol that a name has at a place. */
final class SymbolTable {
  private final Program program;
  private final Facts facts;
  private final CallerVariables callers;
  private final Map<String, Variable> missing = new LinkedHashMap<>();
  private final Map<String, List<Symbol>> functionsAndLibraries = new HashMap<>();

  SymbolTable(Program program, Facts facts, CallerVariables callers) {
    this.program = program;
    this.facts = facts;
    this.callers = callers;
  }

  /** Enters what a statement of the symbol's block declares. */
  void define(Symbol symbol) {
    String name = symbol.variable.name();
    symbol.block.declared.define(name, symbol);
    if (!symbol.block.isObject() && (symbol.function() != null || symbol.library() != null)) {
      functionsAndLibraries.computeIfAbsent(name, unused -> new ArrayList<>()).add(symbol);
    }
  }

  /** The variable of that name which the source around the current place shows. */
  @Nullable Symbol variable(Block block, String name, int offset) {
    Symbol symbol = lexical(block, name, offset);
    return symbol == null || !isVariable(symbol) || isFixed(symbol) ? null : symbol;
  }

  /** Whether it is a function or library that needs no variable. */
  boolean isFixed(Symbol symbol) {
    return (symbol.function() != null || symbol.library() != null)
        && !facts.holds(Fact.REASSIGNED, symbol.declaration)
        && !facts.keepsNames(symbol.declaration);
  }

  boolean isVariable(Symbol symbol) {
    return !symbol.isLabel() || facts.holds(Fact.OUTLIVES, symbol.declaration);
  }

  /** Searches outwards. A function runs later than it is defined, so it sees later declarations. */
  @Nullable Symbol lexical(Block start, String name, int offset) {
    Symbol label = null;
    for (Block block = start; block != null; block = block.outer) {
      boolean isOwn = block.function == start.function;
      Symbol symbol = block.find(name, isOwn ? offset : Integer.MAX_VALUE);
      if (symbol == null && isOwn) {
        symbol = calledBeforeDefined(block, name);
      }
      if (symbol != null && !block.isObject()) {
        if (isVariable(symbol)) {
          return symbol;
        }
        label = label == null && isOwn ? symbol : label;
      }
    }
    return label;
  }

  /** The programs that use {@code HOW DUZ I} expect to call a function from above it. */
  private static @Nullable Symbol calledBeforeDefined(Block block, String name) {
    Symbol later = block.declared.findHere(name);
    FunctionContext function = later == null ? null : later.function();
    return function != null && function.HOW_DUZ() != null ? later : null;
  }

  void noteMention(Symbol symbol, int offset) {
    facts.note(Fact.MENTIONED, symbol.declaration);
    boolean isLoopTarget = symbol.declaration instanceof LabelLoopContext;
    if (symbol.isLabel()
        || (isLoopTarget && offset > symbol.declaration.getStop().getStopIndex())) {
      facts.note(Fact.OUTLIVES, symbol.declaration);
    }
  }

  /** The variables that a function sees when it is called from a block, at an offset. */
  CallerVariables.Place place(Block start, int offset) {
    return name -> {
      for (Block block = start; block != null; block = block.outerInFunction()) {
        Symbol symbol = block.find(name, offset);
        if (symbol != null && (block.isObject() || isFixed(symbol))) {
          if (offset != Integer.MAX_VALUE && !block.isObject()) {
            facts.note(Fact.REASSIGNED, symbol.declaration);
          }
        } else if (symbol != null && isVariable(symbol)) {
          noteMention(symbol, Integer.MAX_VALUE);
          return symbol.variable;
        }
      }
      Function main = program.main();
      return start.function == main
          ? missing.computeIfAbsent(
              name, key -> Variable.declared(main.span(), key, Types.UNDECLARED))
          : callers.outer(start.function, name);
    };
  }

  /** Declares the stand-ins for what functions look for in vain. */
  void declareTheMissing() {
    if (missing.isEmpty()) {
      return;
    }
    Function main = program.main();
    Uses uses = Uses.of(program.allFunctions().stream().<Stmt>map(Function::body).toList());
    List<Stmt> statements = new ArrayList<>();
    for (Variable variable : missing.values()) {
      if (uses.mentions(variable)) {
        statements.add(new Stmt.Declare(main.span(), variable, null));
      }
    }
    main.setBody(main.body().startingWith(statements));
  }

  /** What a function sees if its caller is not known. All the main program's variables last. */
  CallerVariables.Place surroundings(Block around, FunctionContext definition) {
    boolean inMain = around.function == program.main();
    return place(around, inMain ? Integer.MAX_VALUE : definition.getStart().getStartIndex());
  }

  /** The function or library of that name, if the translation has met just one. */
  @Nullable Symbol onlyOne(String name) {
    List<Symbol> found = functionsAndLibraries.getOrDefault(name, List.of());
    return found.size() == 1 && isFixed(found.get(0)) ? found.get(0) : null;
  }
}
