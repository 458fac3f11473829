package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Containers;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EnumStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.MemberContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NameContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PostfixContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ReturnStatementContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * What only a struct has: parameters that become fields, a body that is its constructor, and {@code
 * wraps}.
 */
final class StructTranslator {
  private final Context context;
  private final StatementTranslator statements;
  private final FunctionTranslator functions;
  private final MemberDeclarations members;

  /** Each method that only calls the wrapped object's, with that one. */
  private final Map<Signature, Signature> forwarded = new LinkedHashMap<>();

  StructTranslator(
      Context context,
      StatementTranslator statements,
      FunctionTranslator functions,
      MemberDeclarations members) {
    this.context = context;
    this.statements = statements;
    this.functions = functions;
    this.members = members;
  }

  /** Declares the constructor, and a field for each parameter that no member hides. */
  void declareConstructor(ClassInfo info, ClassDefinitionContext node) {
    Span span = context.span(node.NAME());
    boolean returns =
        node.member().stream()
            .anyMatch(member -> Expressions.hasOwn(member, ReturnStatementContext.class));
    Function function = new Function(span, returns ? "construct" : info.name());
    Signature constructor = functions.signature(info.name(), function, node.signature());
    constructor.typeParameters().addAll(info.declaration().typeParameters());
    if (returns) {
      function.setResult(info.variableType());
      info.declaration()
          .addMethod(
              new Function(span, info.name())
                  .setResult(Types.NOTHING)
                  .mark(Function.Trait.CONSTRUCTOR));
    } else {
      function.mark(Function.Trait.CONSTRUCTOR);
    }
    MemberDeclarations.add(info, ClassInfo.CONSTRUCTOR, constructor);
    for (int index = 0; index < function.parameters().size(); index++) {
      TerminalNode name = node.signature().parameter(index).NAME();
      if (name != null
          && node.member().stream().noneMatch(member -> name.getText().equals(nameOf(member)))) {
        members.declareField(
            info, context.span(name), function.parameters().get(index).type(), false);
      }
    }
  }

  private static @Nullable String nameOf(MemberContext member) {
    if (member.declaration() != null) {
      return member.declaration().NAME().getText();
    } else if (member.function() != null) {
      return member.function().name.getText();
    }
    return member.property() == null ? null : member.property().name.getText();
  }

  /** Declares the field that an assignment to a new name makes. */
  void declareImplied(ClassInfo info, MemberContext member) {
    if (member.statement() instanceof ExpressionStatementContext statement
        && statement.expression() instanceof AssignmentContext assignment
        && assignment.ASSIGN() != null) {
      String name = Expressions.name(assignment.expression(0));
      if (name != null && !info.has(name) && !context.topLevelNames().contains(name)) {
        Span span = context.span(assignment.expression(0));
        members.declareField(
            info, span, members.typeOf(info, assignment.expression(1), span), true);
      }
    }
  }

  /**
   * Adds the wrapped objects' public members that the struct lacks. The last to be wrapped wins.
   */
  void forward(ClassInfo info, ClassDefinitionContext node) {
    for (int index = node.member().size() - 1; index >= 0; index--) {
      MemberContext member = node.member(index);
      Variable field =
          member.WRAPS() == null ? null : info.fields().get(member.declaration().NAME().getText());
      if (field != null) {
        ClassInfo wrapped = context.classes().find(field.type());
        if (wrapped == null) {
          throw new Rejection(field.span(), Message.WRAPPED_NON_STRUCT);
        }
        Set<String> own = info.publicMethods().keySet();
        wrapped
            .publicMethods()
            .forEach(
                (key, method) -> {
                  if (!own.contains(key)) {
                    forward(info, key, field, wrapped, method);
                  }
                });
        String misfit =
            field.type().parts().isEmpty() ? context.classes().misfit(info, wrapped) : null;
        if (misfit != null) {
          throw new Rejection(
              field.span(), Message.WRAPPER_MISFIT, info.name(), wrapped.name(), misfit);
        }
      }
    }
  }

  private void forward(
      ClassInfo info, String key, Variable field, ClassInfo wrapped, Signature method) {
    Span span = field.span();
    Signature copy =
        method.copyFor(
            new Function(span, method.function().name()), Generics.bindings(field.type()));
    List<Expr> arguments = Exprs.reads(span, copy.function().parameters());
    Expr object = Exprs.field(span, Exprs.self(span), field);
    Expr work = Exprs.call(span, object, method.function(), arguments);
    if (!wrapped.methods().containsKey(key)) {
      Expr place =
          Exprs.field(span, object, Objects.requireNonNull(wrapped.fields().get(method.name())));
      work = arguments.isEmpty() ? place : Exprs.assign(span, place, arguments.get(0));
    }
    copy.function()
        .setBody(
            Stmt.block(
                span,
                copy.result() == Types.NOTHING
                    ? Stmt.evaluate(work)
                    : new Stmt.Return(span, work)));
    MemberDeclarations.add(info, key, copy);
    context.place().names().define(method.name(), new Symbol.Member(info));
    forwarded.put(copy, method);
  }

  /**
   * Translates the members in order: fields and statements into the constructor, and the others as
   * the caller does.
   */
  void define(ClassInfo info, ClassDefinitionContext node, Consumer<MemberContext> others) {
    Signature constructor = info.methods().get(ClassInfo.CONSTRUCTOR);
    if (constructor == null) {
      return;
    }
    Span span = context.span(node.NAME());
    Place inside =
        context.place().inFunction(new Frame(constructor.function(), constructor.result()));
    List<Stmt> body = new ArrayList<>();
    if (node.signature() != null) {
      functions.defaults(constructor, node.signature());
    }
    for (Variable parameter : constructor.function().parameters()) {
      Variable field = info.fields().get(parameter.name());
      if (field == null
          || node.member().stream().anyMatch(member -> parameter.name().equals(nameOf(member)))) {
        inside.names().define(parameter.name(), new Symbol.Local(parameter, inside.frame()));
      } else {
        body.add(store(field, Exprs.read(parameter.span(), parameter)));
        if (onlyFillsFields(info, node)) {
          inside.names().define(parameter.name(), new Symbol.Local(parameter, inside.frame()));
        }
      }
    }
    info.fields()
        .values()
        .forEach(
            field -> info.declaration().fields().add(new Stmt.Declare(field.span(), field, null)));
    for (MemberContext member : node.member()) {
      if (member.declaration() == null
          && (member.statement() == null || member.statement() instanceof EnumStatementContext)) {
        others.accept(member);
        continue;
      }
      body.addAll(context.trivia().before(member.getStart().getStartIndex()));
      context.attempt(inside.inStatement(), () -> initialise(info, member, body));
      body.addAll(context.trivia().throughLineOf(member.getStop().getStartIndex()));
    }
    if (constructor.result() != Types.NOTHING) {
      body.add(new Stmt.Return(span, Exprs.self(span)));
    }
    constructor.function().setBody(new Stmt.Block(span, body));
    forwarded.forEach(StructTranslator::copyDefaults);
  }

  /** Whether nothing in the constructor could tell a parameter from its field. */
  private static boolean onlyFillsFields(ClassInfo info, ClassDefinitionContext node) {
    return node.member().stream()
        .allMatch(
            member ->
                member.statement() == null
                    && (member.declaration() == null
                        || !ParseTrees.any(
                            member,
                            part ->
                                part instanceof LambdaContext
                                    || part instanceof AssignmentContext
                                    || part instanceof PostfixContext
                                    || (part instanceof NameContext
                                        && (part.getText().equals("this")
                                            || (info.has(part.getText())
                                                && !info.fields().containsKey(part.getText())))))));
  }

  private static void copyDefaults(Signature copy, Signature original) {
    for (int index = 0; index < copy.parameters().size(); index++) {
      Expr value = original.parameters().get(index).defaultValue();
      if (value != null) {
        copy.parameters().get(index).setDefaultValue(value);
      }
    }
  }

  private void initialise(ClassInfo info, MemberContext member, List<Stmt> body) {
    if (member.statement() != null) {
      statements.statement(member.statement(), body);
      return;
    }
    DeclarationContext node = member.declaration();
    Variable field = info.fields().get(node.NAME().getText());
    if (field != null) {
      Expr value =
          node.expression() == null
              ? Containers.empty(field.span(), field.type())
              : statements.expressions().visit(node.expression());
      body.addAll(context.place().declared());
      if (value != null) {
        body.add(store(field, value));
      }
      context.place().names().define(field.name(), new Symbol.Member(info));
    }
  }

  private static Stmt store(Variable field, Expr value) {
    Span span = field.span();
    return Stmt.evaluate(Exprs.assign(span, Exprs.field(span, Exprs.self(span), field), value));
  }
}
