package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A scope that is being translated. As in lci, each one has an IT of its own. */
final class Block {
  /** A loop or switch that GTFO can leave, and the names that it answers to. */
  record Exit(Label label, boolean isLoop, Set<String> names) {}

  /** The variable that holds IT, if the construct that set it has {@link Fact#IT_KEPT}. */
  record It(ParserRuleContext setter, Variable variable) {}

  final @Nullable Block outer;
  final ParserRuleContext node;
  final Function function;
  final List<Stmt> statements = new ArrayList<>();

  /** What its statements declare, also those that are still to come. */
  final Scope<Symbol> declared;

  /** The labels and targets that its loops declare. */
  final Scope<Symbol> implied;

  /** The BUKKIT that holds its variables, if they are kept by name. */
  @Nullable Variable bukkit;

  /** Whether that BUKKIT may have slots that no plain declaration here shows. */
  boolean hasHiddenSlots;

  /** Whether a function is defined in it, and so may use its variables after it has ended. */
  boolean definesFunction;

  @Nullable Exit exit;
  @Nullable It it;

  /** The variable for the values of its expression statements, once one needed it. */
  @Nullable Variable itVariable;

  /** A value of IT that the next statement is to use in place. */
  @Nullable Expr pendingIt;

  Block(@Nullable Block outer, ParserRuleContext node, Function function) {
    this.outer = outer;
    this.node = node;
    this.function = function;
    declared = new Scope<>(outer == null ? null : outer.declared);
    implied = new Scope<>(outer == null ? null : outer.implied);
  }

  Block inner(ParserRuleContext innerNode) {
    return new Block(this, innerNode, function);
  }

  /** The block around this one in the same function. */
  @Nullable Block outerInFunction() {
    return outer != null && outer.function == function ? outer : null;
  }

  /** The outermost block of its function. */
  Block root() {
    Block around = outerInFunction();
    return around == null ? this : around.root();
  }

  /** Whether it is the body of an {@code O HAI IM}. */
  boolean isObject() {
    return node instanceof ObjectContext;
  }

  /** The BUKKIT of the innermost scope in this function that SRS can reach. */
  @Nullable Variable keptScope() {
    if (bukkit != null && !isObject()) {
      return bukkit;
    }
    Block around = outerInFunction();
    return around == null ? null : around.keptScope();
  }

  /** What the name means in this block alone, at an offset of the source. */
  @Nullable Symbol find(String name, int offset) {
    Symbol symbol = declared.findHere(name);
    if (symbol == null || symbol.visibleFrom > offset) {
      symbol = implied.findHere(name);
    }
    return symbol == null || symbol.visibleFrom > offset ? null : symbol;
  }

  void add(Expr effect) {
    statements.add(Stmt.evaluate(effect));
  }

  Expr readBukkit(Span span) {
    return Exprs.read(span, Objects.requireNonNull(bukkit));
  }

  /** The symbol that a statement makes in it, unless its name is taken. */
  @Nullable Symbol madeBy(ParserRuleContext node, @Nullable String name) {
    Symbol symbol = name == null ? null : declared.findHere(name);
    return symbol != null && symbol.declaration == node ? symbol : null;
  }
}
