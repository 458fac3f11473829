package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Mortals;
import dev.loopwright.dialect.elevenl.resolving.SignatureReader;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParameterContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the bodies of functions and methods. */
record FunctionBuilder(
    Context context,
    SignatureReader signatures,
    Variables variables,
    Mortals mortals,
    ExpressionBuilder expressions,
    StatementBuilder blocks) {

  /** Fills in an announced function, and returns what must run where it is defined. */
  List<Stmt> define(FunctionContext tree, List<String> comments) {
    Signature signature = signatures.of(tree);
    if (signature == null) {
      return List.of();
    }
    Function function = signature.function().setComments(comments);
    UserType owner = function.owner() == null ? null : context.users.of(function.owner().type());
    Frame frame = owner == null ? context.frame().nested(function) : new Frame(function, owner);
    if (tree.result() != null
        && tree.result().expression() != null
        && function.result() == Type.Special.UNTYPED
        && !function.is(Function.Trait.RETURNS_REFERENCE)) {
      frame.lateResult = tree.result().expression();
    }
    List<ParameterContext> trees =
        tree.parameters().parameter().stream().filter(each -> each.NAME() != null).toList();
    for (int i = 0; i < trees.size(); i++) {
      if (trees.get(i).initial != null) {
        Signature.Parameter parameter = signature.parameters().get(i);
        parameter.setDefaultValue(expressions.visit(trees.get(i).initial));
      }
    }
    if (tree.block() != null) {
      function.setBody(
          context.within(
              frame, new Scope<>(context.scope()), () -> body(tree, signature, trees, owner)));
    }
    return frame.snapshots;
  }

  private Stmt.Block body(
      FunctionContext tree,
      Signature signature,
      List<ParameterContext> parameters,
      @Nullable UserType owner) {
    Span span = signature.function().span();
    List<StatementContext> trees = tree.block().statements().statement();
    List<Stmt> statements = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Signature.Parameter parameter = signature.parameters().get(i);
      ExpressionContext type = Syntax.typeOf(parameters.get(i));
      if (type != null
          && !parameter.variable().isDeclared()
          && !parameter.variable().isByReference()) {
        // A T(value) makes it a template's parameter, which is then converted.
        Expr given = Exprs.read(span, parameter.variable());
        statements.addAll(
            variables.declare(
                parameters.get(i).NAME(), expressions.typeValues().converted(type, given)));
        continue;
      }
      context.define(
          parameters.get(i).NAME(),
          parameters.get(i).NAME().getText(),
          context.localFor(parameter.variable()));
      if (parameter.variable().ownsValue()) {
        statements.addAll(mortals.refuseCopy(Exprs.read(span, parameter.variable())));
      }
    }
    Symbol.Local result =
        context.prescan.usesResult(tree) ? declareResult(span, signature, statements) : null;
    Stmt.Block block = context.inScope(() -> blocks.body(tree.block(), trees));
    List<Stmt> own = new ArrayList<>(block.statements());
    if (owner != null && signature.function().is(Function.Trait.CONSTRUCTOR)) {
      boolean explicit =
          Syntax.firstStatement(tree.block()) instanceof SimpleContext first
              && first.expression() instanceof CallContext call
              && Syntax.isBaseConstructorCall(call);
      Stmt call =
          explicit ? own.stream().filter(each -> !each.isTrivia()).findFirst().orElse(null) : null;
      own.remove(call);
      statements.addAll(0, call != null ? List.of(call) : owner.opening(span));
    }
    statements.addAll(own);
    if (result != null) {
      statements.add(new Stmt.Return(span, result.read(span)));
    }
    boolean resultIgnored =
        tree.result() == null && context.prescan.isOnlyCalledForEffect(signature.name());
    return resultIgnored && Flow.completes(statements)
        ? new WithoutResult().block(block.with(statements))
        : block.with(statements);
  }

  /** A function may return a value on some paths only, as long as no caller looks at it. */
  private static final class WithoutResult extends Rewriter {
    @Override
    public Expr expr(Expr expr) {
      return expr;
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      return stmt instanceof Stmt.Return exit && exit.value() != null
          ? Stmt.block(exit.span(), Stmt.evaluate(exit.value()), new Stmt.Return(exit.span(), null))
          : super.stmt(stmt);
    }
  }

  private Symbol.Local declareResult(Span span, Signature signature, List<Stmt> statements) {
    Type type = signature.function().result();
    if (type == Type.Special.UNTYPED) {
      throw new Rejection(span, Message.RESULT_WITHOUT_TYPE);
    }
    Symbol.Local result =
        context.localFor(Variable.declared(span, "result", type).setOwnsValue(true));
    context.scope().define(Frame.RESULT, result);
    statements.add(
        new Stmt.Declare(
            span, result.variable(), context.operation(span, Frame.RESULT, new Defaults(type))));
    return result;
  }
}
