package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Vocabulary;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.dialect.nougaro.syntax.Unit;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of one file, function or class body. Nougaro has no smaller scope. */
public final class Frame {
  /** A {@link Node.Def}, a {@link Node.ClassDef}, or the block of a whole file. */
  public final Node node;

  public final Node body;
  public final @Nullable Frame parent;
  public final Unit unit;
  public final List<Frame> children = new ArrayList<>();

  /** For each name, what binds or deletes it here. */
  public final Map<String, List<Node>> binders = new LinkedHashMap<>();

  /** The names that are bound once and for all, to a function, a class or a module. */
  public final Map<String, Symbol> fixed = new HashMap<>();

  /** The names that this code, or code defined in it, may look for outside. */
  final Set<String> free = new LinkedHashSet<>();

  /** The names bound here that something may read while they have no value here. */
  public final Set<String> doubtful = new LinkedHashSet<>();

  public final Map<String, Variable> variables = new LinkedHashMap<>();

  /** Variables that no name of the program stands for. */
  public final List<Variable> hidden = new ArrayList<>();

  /** Set if this is a function that is called by name, or a method; a closure has none. */
  public @Nullable Routine routine;

  /** The name of the module that this function makes and returns, if it is a file's top level. */
  public @Nullable String makesModule;

  private final Scope<Frame> scope;

  Frame(Node node, Node body, @Nullable Frame parent, Unit unit) {
    this.node = node;
    this.body = body;
    this.parent = parent;
    this.unit = unit;
    Frame outer = outer();
    scope = new Scope<>(outer == null ? null : outer.scope);
  }

  public boolean isFunction() {
    return node instanceof Node.Def;
  }

  public boolean isClass() {
    return node instanceof Node.ClassDef;
  }

  public boolean isMethod() {
    return routine != null && parent != null && parent.isClass();
  }

  public Frame file() {
    return parent == null ? this : parent.file();
  }

  /** The frame whose names this one sees. A function does not see those of a class around it. */
  @Nullable Frame outer() {
    Frame outer = parent;
    while (outer != null && outer.isClass() && isFunction()) {
      outer = outer.parent;
    }
    return outer;
  }

  /** The nearest frame outside this one that binds the name. */
  @Nullable Frame outerBinderOf(String name) {
    Frame outer = outer();
    return outer == null ? null : outer.binderOf(name);
  }

  /** This frame if it binds the name, or else the nearest one outside that does. */
  @Nullable Frame binderOf(String name) {
    return scope.find(name);
  }

  boolean binds(String name) {
    return binders.containsKey(name);
  }

  public boolean hasVariable(String name) {
    return binds(name) && !fixed.containsKey(name);
  }

  void bind(String name, Node binder) {
    scope.define(name, this);
    binders.computeIfAbsent(name, key -> new ArrayList<>()).add(binder);
  }

  public List<Node> bindersOf(String name) {
    return binders.getOrDefault(name, List.of());
  }

  public Variable variable(String name) {
    Span span = binds(name) ? bindersOf(name).get(0).span() : node.span();
    return variables.computeIfAbsent(name, key -> Variable.widening(span, name));
  }

  Variable hide(Span span, String name) {
    Variable variable = Variable.widening(span, name);
    hidden.add(variable);
    return variable;
  }

  /** Lets a name stand for a new variable, until the result is run. */
  public Runnable cover(Node.Name name) {
    Variable covered = variable(name.text());
    variables.put(name.text(), hide(name.span(), name.text()));
    return () -> variables.put(name.text(), covered);
  }

  public List<Node> statements() {
    return body instanceof Node.Block block ? block.children() : List.of(body);
  }

  /** The value of a number, a str, or a name such as {@code True} that nothing redefines. */
  @Nullable Expr literal(Node node, Span span) {
    if (node instanceof Node.Constant constant) {
      return Operations.constant(span, constant.value());
    } else if (node instanceof Node.Name name && binderOf(name.text()) == null) {
      return namedLiteral(name.text(), span);
    }
    return null;
  }

  @Nullable Expr namedLiteral(String name, Span span) {
    String testValue = unit.metas().get("setTheTestValueTo");
    if (name.equals("__the_test_value__") && testValue != null) {
      return testValue.isEmpty() ? Exprs.nullValue(span) : Exprs.literal(span, testValue);
    }
    return switch (name) {
      case "True", "False" -> Exprs.literal(span, name.equals("True"));
      case "null" -> Coerce.number(span, 0);
      case "None" -> Exprs.nullValue(span);
      default -> null;
    };
  }

  /** What is offered for a misspelt name. */
  public Set<String> visibleNames() {
    return scope.visibleNames(Vocabulary.GLOBALS);
  }
}
