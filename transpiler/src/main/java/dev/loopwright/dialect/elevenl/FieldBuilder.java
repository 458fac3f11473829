package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.EnumDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.FieldSyntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds the fields of the program's types, and the constants of its enums. */
record FieldBuilder(Context context, Variables variables, ExpressionBuilder expressions) {

  void constants(EnumDefinitionContext tree, UserType type) {
    int next = 0;
    for (StatementContext line : tree.block().statements().statement()) {
      ExpressionContext entry = line instanceof SimpleContext simple ? simple.expression() : null;
      if (entry instanceof AssignmentContext assignment) {
        Long value = Numerics.literalValue(expressions.visit(assignment.expression(1)));
        if (value == null) {
          throw context.reject(assignment.expression(1), Message.ENUM_VALUE_NOT_LITERAL);
        }
        next = value.intValue();
        entry = assignment.expression(0);
      }
      if (!(entry instanceof NameContext name)) {
        throw context.reject(line, Message.CONSTANT_EXPECTED);
      }
      Variable constant = Variable.declared(context.span(name), name.getText(), type.type());
      type.addField(name.getText(), constant);
      type.declaration().fields().add(new Stmt.Declare(constant.span(), constant, null));
      type.enumValues().add(next++);
    }
  }

  /** The tuple's items become fields, which a constructor takes in their order. */
  void extendTuple(UserType type, Type tuple, Span span) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    for (Type item : Types.items(tuple)) {
      String name = Tuples.nameOf(tuple, parameters.size());
      Variable field = Variable.declared(span, name, item);
      type.addField(name, field.setOwnsValue(true));
      type.items().add(field);
      type.declaration().fields().add(new Stmt.Declare(span, field, null));
      type.initializeWhenBlank(
          Stmt.evaluate(
              Exprs.assign(
                  span,
                  Exprs.field(span, Exprs.self(span), field),
                  context.operation(span, name, new Defaults(item)))));
      Symbol.Local local = context.localFor(field.copy().setOwnsValue(false));
      parameters.add(new Signature.Parameter(local.variable()));
      Expr value = Exprs.read(span, local.variable());
      body.add(
          Stmt.evaluate(Exprs.assign(span, Exprs.field(span, Exprs.self(span), field), value)));
    }
    Function constructor =
        new Function(span, type.declaration().name()).mark(Function.Trait.CONSTRUCTOR);
    type.addMethod(
        new Signature(
            constructor.name(), constructor.setBody(new Stmt.Block(span, body)), parameters));
  }

  void define(UserType type, FieldSyntax.Field field, boolean initialized) {
    Span span = context.span(field.name());
    String name = field.name().getText();
    Type declared = TypeReader.at(context).declared(field.type());
    if (field.isStatic()) {
      Expr value =
          field.value() != null
              ? expressions.visit(field.value())
              : expressions.typeValues().blank(Objects.requireNonNull(field.type()));
      variables.declare(field.name(), declared, value, true, false);
      return;
    }
    Expr value = null;
    ExpressionContext initial = field.value();
    boolean isLate = field.type() != null && declared == Type.Special.UNTYPED;
    if (initial != null || isLate) {
      Frame frame = new Frame(null, type);
      value = context.within(frame, context.scope(), () -> initialValue(field, isLate));
      refuseLaterFields(type, value);
    } else if (!field.isReference() && !startsBlank(declared)) {
      value = expressions.typeValues().blank(Objects.requireNonNull(field.type()));
    }
    Variable variable = Objects.requireNonNull(type.field(name));
    if (initialized && !isLate && field.value() == null && value != null) {
      type.initializeWhenBlank(
          Stmt.evaluate(Exprs.assign(span, Exprs.field(span, Exprs.self(span), variable), value)));
      value = null;
    }
    type.declaration().fields().add(new Stmt.Declare(span, variable, value));
  }

  /** A late type has a {@code T(value)}, so the field takes its type from its value. */
  private Expr initialValue(FieldSyntax.Field field, boolean hasLateType) {
    if (field.value() == null) {
      return expressions.typeValues().blank(Objects.requireNonNull(field.type()));
    }
    Expr value = expressions.visit(field.value());
    return hasLateType
        ? expressions.typeValues().converted(Objects.requireNonNull(field.type()), value)
        : value;
  }

  /** Fields get their values from the top down, so a value cannot use itself or those below. */
  private static void refuseLaterFields(UserType type, Expr value) {
    Trees.forEachExpr(
        Stmt.evaluate(value),
        part -> {
          if (LoweringRule.of(part) instanceof Member member
              && LoweringRule.operands(part).get(0) instanceof Expr.This
              && type.field(member.name()) != null
              && (type.base() == null || type.base().field(member.name()) == null)
              && type.declaration().fields().stream()
                  .noneMatch(above -> above.variable() == type.field(member.name()))) {
            throw new Rejection(part.span(), Message.LATER_FIELD, member.name());
          }
        });
  }

  /** Whether Java's default for a field of this type is also 11l's. */
  private boolean startsBlank(Type type) {
    return type.representation() instanceof Type.Primitive
        || type instanceof Type.OrNull
        || type instanceof Type.Callable
        || context.users.isShared(type);
  }
}
