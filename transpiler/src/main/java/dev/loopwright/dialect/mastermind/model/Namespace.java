package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables, functions and structs of one scope. A function's scope lies inside its caller's,
 * and records in the routine whatever is looked up through it.
 */
public final class Namespace {
  private enum Kind {
    PROGRAM,
    BLOCK,
    FUNCTION,
    /** Embedded Mastermind, which sees no variables from outside. */
    EMBEDDED
  }

  private final Kind kind;
  private final @Nullable Namespace outer;
  private final Routine routine;

  /**
   * The scope of the function, program or embedded code that it is in, where {@link #variables}
   * end.
   */
  private final Namespace root;

  private final Scope<Slot> variables;
  private final Map<String, List<Definition>> functions = new HashMap<>();
  private final Map<String, Struct> structs = new HashMap<>();
  private final Set<List<Object>> asked = new HashSet<>();

  private Namespace(Kind kind, @Nullable Namespace outer, Routine routine) {
    this.kind = kind;
    this.outer = outer;
    this.routine = routine;
    Namespace around = kind == Kind.BLOCK ? outer : null;
    root = around == null ? this : around.root;
    variables = new Scope<>(around == null ? null : around.variables);
  }

  public static Namespace program(Routine main) {
    return new Namespace(Kind.PROGRAM, null, main);
  }

  public Namespace block() {
    return new Namespace(Kind.BLOCK, this, routine);
  }

  public Namespace embedded() {
    return new Namespace(Kind.EMBEDDED, this, routine);
  }

  public Namespace call(Routine callee) {
    return new Namespace(Kind.FUNCTION, this, callee);
  }

  public Routine routine() {
    return routine;
  }

  public boolean isTopLevel() {
    return kind == Kind.PROGRAM;
  }

  /** Returns whether embedded Mastermind hides the variables further out. */
  public boolean isEmbedded() {
    return kind == Kind.EMBEDDED || (outer != null && outer.isEmbedded());
  }

  public void declare(Slot slot) {
    if (variables.findHere(slot.name()) != null) {
      throw new Rejection(slot.span(), Message.VARIABLE_TWICE, slot.name());
    }
    variables.define(slot.name(), slot);
  }

  // Including a library twice repeats its definitions, which does no harm.

  public void define(Struct struct) {
    Struct earlier = structs.putIfAbsent(struct.name(), struct);
    if (earlier != null && !earlier.span().equals(struct.span())) {
      throw new Rejection(struct.span(), Message.STRUCT_TWICE, struct);
    }
  }

  public void define(Definition function, Span span) {
    List<Definition> overloads = functions.computeIfAbsent(function.name(), n -> new ArrayList<>());
    for (Definition earlier : overloads) {
      if (earlier.shapes().equals(function.shapes())) {
        if (earlier.syntax() == function.syntax()) {
          return;
        }
        String signature = Definition.describe(function.name(), function.shapes());
        throw new Rejection(span, Message.FUNCTION_TWICE, signature);
      }
    }
    overloads.add(function);
  }

  public @Nullable Slot variable(String name) {
    Slot own = variables.find(name);
    Namespace caller = root.kind == Kind.FUNCTION ? root.outer : null;
    return own != null || caller == null ? own : root.borrow(name, caller.variable(name));
  }

  private @Nullable Slot borrow(String name, @Nullable Slot found) {
    if (found == null || found.isTopLevel()) {
      routine.need(caller -> caller.variable(name) == found);
      if (found != null) {
        routine.globals().add(found);
        variables.define(name, found);
      }
      return found;
    }
    routine.need(
        caller -> {
          Slot other = caller.variable(name);
          return other != null && !other.isTopLevel() && other.shape().equals(found.shape());
        });
    Slot parameter = Slot.local(name, found.shape(), found.span());
    routine.parameters().add(parameter);
    variables.define(name, parameter);
    return parameter;
  }

  public @Nullable Struct struct(String name) {
    Struct own = structs.get(name);
    if (own != null || outer == null) {
      return own;
    }
    Struct found = outer.struct(name);
    if (kind == Kind.FUNCTION && asked.add(List.of(name))) {
      routine.need(caller -> caller.struct(name) == found);
    }
    return found;
  }

  /** Returns the innermost function that takes these types, or types with the same fields. */
  public @Nullable Definition function(String name, List<Shape> shapes) {
    Definition own = null;
    for (Definition overload : functions.getOrDefault(name, List.of())) {
      if (overload.shapes().equals(shapes) || (own == null && overload.accepts(shapes))) {
        own = overload;
      }
    }
    if (own != null || outer == null) {
      return own;
    }
    Definition found = outer.function(name, shapes);
    if (kind == Kind.FUNCTION && asked.add(List.of(name, shapes))) {
      routine.need(caller -> caller.function(name, shapes) == found);
    }
    return found;
  }

  /** Returns every function of this name that is in scope. */
  public List<Definition> overloads(String name) {
    List<Definition> all = new ArrayList<>();
    for (Namespace scope = this; scope != null; scope = scope.outer) {
      all.addAll(scope.functions.getOrDefault(name, List.of()));
    }
    return all;
  }

  public List<String> variableNames() {
    return outwards().flatMap(scope -> scope.variables.own().stream()).map(Slot::name).toList();
  }

  public List<String> functionNames() {
    return outwards().flatMap(scope -> scope.functions.keySet().stream().sorted()).toList();
  }

  public List<String> structNames() {
    return outwards().flatMap(scope -> scope.structs.keySet().stream().sorted()).toList();
  }

  private Stream<Namespace> outwards() {
    return outer == null ? Stream.of(this) : Stream.concat(Stream.of(this), outer.outwards());
  }
}
