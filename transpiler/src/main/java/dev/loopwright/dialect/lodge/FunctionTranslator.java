package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.FunctionValues;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ParameterContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ReturnStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SignatureContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwypeStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.YieldStatementContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates functions with and without a name, and the statements that leave them. */
final class FunctionTranslator {
  private final Context context;
  private final StatementTranslator statements;
  private final TypeResolver types;
  private final Map<FunctionContext, Signature> declared = new HashMap<>();
  private final Map<Signature, Scope<TypeSymbol>> typeScopes = new HashMap<>();

  FunctionTranslator(Context context, StatementTranslator statements) {
    this.context = context;
    this.statements = statements;
    types = new TypeResolver(context);
  }

  /** Makes the function known in its whole block, so that calls can come before it. */
  void declare(FunctionContext node) {
    Span span = context.span(node.name);
    String name = node.name.getText();
    if (node.name.getType() != LodgeLexer.NAME) {
      throw new Rejection(span, Message.METHOD_OUTSIDE_CLASS, name);
    } else if (context.place().names().findHere(name) != null) {
      throw new Rejection(span, Message.FUNCTION_TWICE, name);
    }
    Function function = new Function(span, name).setParent(context.frame().function());
    Signature signature = signature(name, function, node);
    declared.put(node, signature);
    context.place().names().define(name, new Symbol.Named(signature));
    context.program().functions().add(function);
  }

  void define(FunctionContext node, List<String> comments) {
    Signature signature = declared.get(node);
    if (signature != null) {
      signature.function().setComments(comments);
      defaults(signature, node.signature());
      body(signature, node.block());
    }
  }

  Signature signature(String name, Function function, FunctionContext node) {
    return context.at(
        context.place().inBlock(),
        () -> {
          List<Type.Parameter> generic = types.defineParameters(node.typeParameters());
          Signature signature = signature(name, function, node.signature());
          signature.typeParameters().addAll(generic);
          if (!generic.isEmpty()) {
            typeScopes.put(signature, context.place().types());
          }
          return signature;
        });
  }

  Signature signature(String name, Function function, @Nullable SignatureContext node) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    boolean byName = false;
    Signature.Role last = Signature.Role.PLAIN;
    for (ParameterContext each : node == null ? List.<ParameterContext>of() : node.parameter()) {
      Span span = context.span(each);
      byName |= each.KEYWORDS() != null;
      Signature.Role role = role(each, byName);
      if (last == Signature.Role.KEYWORD_REST
          || (last == Signature.Role.REST && !byName && role != Signature.Role.KEYWORD_REST)
          || (byName && role == Signature.Role.REST)) {
        throw new Rejection(
            span, context.usesBraces() ? Message.MISPLACED_CAPTURE : Message.MISPLACED_ELLIPSIS);
      } else if (each.NAME() != null && !seen.add(each.NAME().getText())) {
        throw new Rejection(span, Message.PARAMETER_TWICE, each.NAME().getText());
      }
      Type type = types.resolve(each.type());
      String own = each.NAME() == null ? "unused " + TypeNames.word(type) : each.NAME().getText();
      Variable variable =
          Variable.declared(span, own, gathered(each, type)).setVariadic(each.ELLIPSIS() != null);
      parameters.add(new Signature.Parameter(variable).setRole(role));
      last = role;
    }
    return Signature.of(
        name, function, parameters, types.result(node == null ? null : node.result));
  }

  private Signature.Role role(ParameterContext node, boolean byName) {
    if (node.ELLIPSIS() != null || node.REST() != null) {
      return Signature.Role.REST;
    } else if (node.KEYWORD_REST() != null) {
      return Signature.Role.KEYWORD_REST;
    } else if (byName) {
      return Signature.Role.KEYWORD;
    }
    return context.usesBraces() && node.expression() == null
        ? Signature.Role.POSITIONAL
        : Signature.Role.PLAIN;
  }

  /** The type of the parameter's variable, which may gather arguments of the written type. */
  private Type gathered(ParameterContext node, Type type) {
    if (node.KEYWORD_REST() != null) {
      return Types.dictionary(context.span(node), Type.STRING, type);
    } else if (node.REST() != null
        || (node.ELLIPSIS() != null && !Generics.parametersIn(List.of(type)).isEmpty())) {
      return context.classes().listOf(type);
    }
    return node.ELLIPSIS() == null ? type : Types.array(type, Types.ANY_SIZE);
  }

  /** A default is computed at each call that leaves its argument out. */
  void defaults(Signature signature, SignatureContext node) {
    for (int index = 0; index < signature.parameters().size(); index++) {
      ExpressionContext written = node.parameter(index).expression();
      if (written != null) {
        Signature.Parameter parameter = signature.parameters().get(index);
        parameter.setDefaultValue(defaultValue(parameter.variable(), written));
      }
    }
  }

  private Expr defaultValue(Variable parameter, ExpressionContext written) {
    Span span = context.span(written);
    Function helper = new Function(span, "default_" + parameter.name()).mark(Function.Trait.HELPER);
    helper.setResult(parameter.type()).setParent(context.frame().function());
    Place place = context.place().inFunction(new Frame(helper, parameter.type()));
    Expr value = context.at(place, () -> statements.expressions().visit(written));
    if (Trees.anyExpr(value, Expr.This.class::isInstance)) {
      throw new Rejection(span, Message.DEFAULT_USES_MEMBER);
    }
    Uses uses = Uses.of(value);
    if (uses.free().isEmpty() && uses.bound().isEmpty()) {
      return Exprs.operation(span, "=", site -> site.operandAs(0, parameter.type()), value);
    }
    List<Stmt> body = new ArrayList<>(place.declared());
    body.add(new Stmt.Return(span, value));
    context.program().functions().add(helper.setBody(new Stmt.Block(span, body)));
    return Exprs.call(span, helper, List.of());
  }

  void body(Signature signature, BlockContext block) {
    Function function = signature.function();
    Frame frame = new Frame(function, signature.result());
    Place place =
        context.place().withTypes(typeScopes.getOrDefault(signature, context.place().types()));
    function.setBody(context.at(place, () -> body(frame, function.parameters(), block)));
    if (frame.yields()) {
      function.mark(Function.Trait.GENERATOR);
    }
  }

  Expr lambda(LambdaContext node) {
    Span span = context.span(node);

    Function function = new Function(span, "generate").setParent(context.frame().function());
    Signature signature = signature("fun", function, node.signature());
    defaults(signature, node.signature());
    context.signatures().note(node, signature);
    if (context.usesBraces() && node.signature().result == null) {
      function.setResult(Type.Special.UNTYPED);
    }
    if (!yields(node.block())) {
      Frame frame = new Frame(context.frame().function(), signature.result());
      Stmt.Block body = body(frame, function.parameters(), node.block());
      Expr lambda = Exprs.lambda(span, function.parameters(), signature.result(), body);
      return Exprs.operation(span, "fun", FunctionValues.known(signature), lambda);
    }
    body(signature, node.block());
    context.program().functions().add(function.mark(Function.Trait.HELPER));
    return Exprs.reference(span, function);
  }

  Stmt returnStatement(ReturnStatementContext node) {
    Span span = context.span(node);
    Frame frame = context.frame();
    boolean needsValue = frame.result() != Types.NOTHING && !frame.yields();
    if (context.isTopLevel()) {
      throw new Rejection(span, Message.RETURN_OUTSIDE_FUNCTION);
    } else if (node.expression() == null) {
      if (needsValue && frame.result() != Type.Special.UNTYPED) {
        throw new Rejection(
            span,
            Message.RETURN_VALUE_MISSING,
            TypeNames.of(frame.result(), context.classes().syntax()));
      }
      return new Stmt.Return(span, null);
    } else if (!needsValue
        && node.expression().getStart().getType() == LodgeLexer.NONE
        && node.expression().getStart() == node.expression().getStop()) {
      return new Stmt.Return(span, null);
    } else if (!needsValue) {
      throw frame.yields()
          ? new Rejection(span, Message.RETURN_VALUE_IN_GENERATOR)
          : new Rejection(
              span, Message.RETURN_VALUE_UNWANTED, context.usesBraces() ? "before" : "after");
    }
    return new Stmt.Return(span, statements.expressions().visit(node.expression()));
  }

  Stmt yieldStatement(YieldStatementContext node) {
    Span span = context.span(node);
    Type result = context.frame().result();
    if (!Kind.GENERATOR.has(result)) {
      throw new Rejection(span, Message.YIELD_OUTSIDE_GENERATOR);
    }
    Expr value = statements.expressions().visit(node.expression());
    Rule convert = site -> site.operandAs(0, Types.element(result));
    return new Stmt.Yield(span, Exprs.operation(value.span(), "yield", convert, value));
  }

  private Stmt.Block body(Frame frame, List<Variable> parameters, BlockContext block) {
    if (Kind.GENERATOR.has(frame.result()) && yields(block)) {
      frame.markYield();
    }
    return context.at(
        context.place().inFunction(frame).withTail(tail(frame, block)),
        () -> {
          parameters.forEach(context::define);
          return withEnding(statements.block(block), frame, block);
        });
  }

  /** With braces, a function returns the value of its last statement. */
  private @Nullable Tail tail(Frame frame, BlockContext block) {
    Type result = frame.result();
    boolean isInferred = result == Type.Special.UNTYPED;
    if (!context.usesBraces()
        || result == Types.NOTHING
        || frame.yields()
        || (isInferred && !Expressions.endsInValue(block))) {
      return null;
    }
    boolean mayBeList =
        isInferred
            || Types.members(result).stream()
                .anyMatch(each -> Kind.LIST.has(each) || Kind.ITERABLE.has(each));
    return new Tail(Tail.Use.RESULT, mayBeList, value -> new Stmt.Return(value.span(), value));
  }

  /**
   * Inference skips what cannot be reached, so it meets this ending only if a return is missing.
   */
  private Stmt.Block withEnding(Stmt.Block body, Frame frame, BlockContext block) {
    if (frame.result() == Types.NOTHING
        || frame.result() == Type.Special.UNTYPED
        || frame.yields()) {
      return body;
    }
    Span span = context.span(block.getParent().getStart());
    String result = TypeNames.of(frame.result(), context.classes().syntax());
    List<StatementContext> written = block.statement();
    // Only the program can know that its cases cover all the classes that reach an interface.
    boolean endsInSwype =
        !written.isEmpty()
            && written.get(written.size() - 1) instanceof SwypeStatementContext last
            && last.ELSE() == null;
    Rule refuse =
        site -> {
          throw site.reject(Message.RETURN_MISSING, result);
        };
    Expr ending =
        endsInSwype
            ? Exprs.failure(context.span(block.getStop()), "no `swype` returned a value")
            : Exprs.operation(span, "fun", refuse);
    return body.endingWith(Stmt.evaluate(ending));
  }

  /** Whether the function's own statements include a {@code yield}. */
  private static boolean yields(BlockContext block) {
    return Expressions.hasOwn(block, YieldStatementContext.class);
  }
}
