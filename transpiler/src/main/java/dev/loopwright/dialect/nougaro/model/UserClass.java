package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.classes.ClassModel;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class: its Java declaration and its members. */
public final class UserClass extends ClassModel<UserClass> implements Symbol {
  /** A field or a method; exactly one of the two is set. */
  public record Member(@Nullable Variable field, @Nullable Routine method) {}

  public final Frame frame;
  public final String identity;

  public final Function constructor;

  UserClass(Frame frame, String javaName, String identity) {
    super(new TypeDeclaration(frame.node.span(), TypeDeclaration.Kind.CLASS, javaName));
    this.frame = frame;
    this.identity = identity;
    constructor = new Function(frame.node.span(), javaName).mark(Function.Trait.CONSTRUCTOR);
    declaration().addMethod(constructor);
  }

  @Override
  protected UserClass self() {
    return this;
  }

  @Nullable Member own(String name) {
    if (frame.fixed.get(name) instanceof Routine method) {
      return new Member(null, method);
    }
    return fields().containsKey(name) ? new Member(fields().get(name), null) : null;
  }

  /** The class as a value. */
  Expr asValue(Span span) {
    return FunctionValues.constructor(span, identity, Exprs.call(span, constructor, List.of()));
  }

  /** Fields and methods share one set of names, so either may hide the other. */
  @Nullable Member find(String name) {
    Member own = own(name);
    return own != null ? own : inherited(name);
  }

  @Nullable Member inherited(String name) {
    UserClass base = base();
    return base == null ? null : base.find(name);
  }

  /** Whether it has a member of this name that Java does not reach through its parent's. */
  public boolean introduces(String name) {
    Member member = own(name);
    return member != null
        && !member.equals(inherited(name))
        && (member.method == null || member.method.function.overridden() == null);
  }

  /** Whether its body does anything but define methods and give attributes constant values. */
  public boolean runsCode() {
    return frame.statements().stream()
        .anyMatch(
            statement ->
                !(statement.definition() instanceof Node.Def) && constantField(statement) == null);
  }

  /** The attribute to which a statement of the body gives its only value, a constant one. */
  public @Nullable String constantField(Node statement) {
    if (statement instanceof Node.Assign assignment
        && assignment.operator().isEmpty()
        && assignment.targets().size() == 1
        && assignment.targets().get(0) instanceof Node.Name name
        && frame.bindersOf(name.text()).size() == 1
        && !frame.body.contains(
            node ->
                node != name
                    && node instanceof Node.Name read
                    && read.text().equals(name.text()))) {
      Node value = assignment.values().get(0);
      List<Node> parts = value instanceof Node.ListOf ? value.children() : List.of(value);
      return parts.stream().allMatch(part -> frame.literal(part, part.span()) != null)
          ? name.text()
          : null;
    }
    return null;
  }
}
