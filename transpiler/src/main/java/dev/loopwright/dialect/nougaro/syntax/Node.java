package dev.loopwright.dialect.nougaro.syntax;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Nougaro's syntax, in which everything has a value. Nodes are told apart by identity. */
public sealed interface Node {
  Span span();

  /** The parts that run where this node stands, in order: not the body of a definition. */
  default List<Node> children() {
    return List.of();
  }

  /** Whether the test holds for this node or one that runs as a part of it. */
  default boolean contains(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** Visits this node and those that run as a part of it. */
  default void forEach(Consumer<Node> action) {
    action.accept(this);
    children().forEach(child -> child.forEach(action));
  }

  /** The names that this node, without its parts, binds or deletes. */
  default List<String> boundNames() {
    String name = null;
    if (this instanceof Assign assignment) {
      List<String> names = new ArrayList<>();
      for (Node target : assignment.targets()) {
        if (target instanceof Name variable) {
          names.add(variable.text());
        }
      }
      return names;
    } else if (this instanceof Loop loop && loop.variable() != null) {
      name = loop.variable().text();
    } else if (this instanceof Delete deletion) {
      name = deletion.name().text();
    } else if (this instanceof Def function) {
      name = function.name();
    } else if (this instanceof ClassDef type) {
      name = type.name();
    } else if (this instanceof Import load) {
      name = load.name();
    }
    return name == null ? List.of() : List.of(name);
  }

  /** The definition that this binder is, or gives a name to as in {@code var f = def () -> 1}. */
  default Node definition() {
    if (this instanceof Assign assignment
        && assignment.operator().isEmpty()
        && assignment.targets().size() == 1
        && assignment.values().get(0).boundNames().isEmpty()) {
      return assignment.values().get(0);
    }
    return this;
  }

  private static List<Node> join(List<? extends Node> first, @Nullable Node last) {
    List<Node> all = new ArrayList<>(first);
    if (last != null) {
      all.add(last);
    }
    return all;
  }

  /** A {@code BigInteger}, a {@code Double} or a {@code String}. */
  record Constant(Span span, Object value) implements Node {}

  record DefaultArgument(Span span) implements Node {}

  record Name(Span span, String text) implements Node {}

  /** {@code a ? b ? otherwise}: the first of the names that is defined. */
  record Fallback(Span span, List<Name> names, Node otherwise) implements Node {
    @Override
    public List<Node> children() {
      return join(names, otherwise);
    }
  }

  /** {@code $name}, which prints and yields the value. */
  record Dollar(Span span, Node value) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value);
    }
  }

  record ListOf(Span span, List<Node> children) implements Node {}

  record Spread(Span span, Node list) implements Node {
    @Override
    public List<Node> children() {
      return List.of(list);
    }
  }

  /** Statements on lines of their own. Its value is the list of theirs. */
  record Block(Span span, List<Node> children) implements Node {}

  /** An operator with one or two operands, or a form of {@code read} or {@code write}. */
  record Apply(Span span, String operator, List<Node> children) implements Node {}

  /** One or more comparisons that share operands. */
  record Chain(Span span, List<String> operators, List<Node> children) implements Node {}

  record Call(Span span, Node callee, List<Node> arguments) implements Node {
    @Override
    public List<Node> children() {
      List<Node> all = new ArrayList<>(List.of(callee));
      all.addAll(arguments);
      return all;
    }
  }

  record Attribute(Span span, Node receiver, String name) implements Node {
    public boolean isOfThis() {
      return receiver instanceof Name owner && owner.text().equals("this");
    }

    @Override
    public List<Node> children() {
      return List.of(receiver);
    }
  }

  /** The operator is empty for a plain {@code =}. Targets are names or attributes. */
  record Assign(Span span, List<Node> targets, String operator, List<Node> values) implements Node {
    @Override
    public List<Node> children() {
      List<Node> all = new ArrayList<>(values);
      all.addAll(targets);
      return all;
    }
  }

  record Delete(Span span, Name name) implements Node {}

  record Assert(Span span, Node condition, @Nullable Node message) implements Node {
    @Override
    public List<Node> children() {
      return join(List.of(condition), message);
    }
  }

  /** An {@code elif} is an {@code if} in the place of {@code otherwise}. */
  record If(Span span, Node condition, Node then, @Nullable Node otherwise) implements Node {
    @Override
    public List<Node> children() {
      return join(List.of(condition, then), otherwise);
    }
  }

  /** The header holds the list, the bounds and step, or the condition. */
  record Loop(
      Span span,
      Kind form,
      @Nullable String label,
      @Nullable Name variable,
      List<Node> header,
      Node body)
      implements Node {
    public enum Kind {
      EACH,
      COUNT,
      WHILE,
      DO,
      ENDLESS
    }

    @Override
    public List<Node> children() {
      return join(header, body);
    }
  }

  /** The keyword is {@code break}, {@code continue} or {@code return}. */
  record Jump(Span span, String keyword, @Nullable String label, @Nullable Node value)
      implements Node {
    @Override
    public List<Node> children() {
      return join(List.of(), value);
    }
  }

  /** The children are the default values of the last parameters. */
  record Def(
      Span span, @Nullable String name, List<Name> parameters, List<Node> children, Node body)
      implements Node {
    public int required() {
      return parameters.size() - children.size();
    }
  }

  record ClassDef(Span span, @Nullable String name, @Nullable Name parent, Node body)
      implements Node {
    @Override
    public List<Node> children() {
      return join(List.of(), parent);
    }
  }

  record Import(Span span, List<String> path, String name) implements Node {}

  record Export(Span span, Node value, String name) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value);
    }
  }
}
