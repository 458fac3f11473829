package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParameterContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ReturnStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchValueContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the bodies of functions and methods. */
final class FunctionBuilder {
  /** The name under which a scope holds {@code F.result}. */
  static final String RESULT = "F.result";

  private final Context context;
  private final Map<FunctionContext, Signature> signatures = new HashMap<>();

  /** The result types with a {@code T(value)}, to which each returned value is converted. */
  private final Map<Frame, ExpressionContext> lateResults = new HashMap<>();

  FunctionBuilder(Context context) {
    this.context = context;
  }

  void announce(FunctionContext tree) {
    Signature signature = announce(tree, null);
    TerminalNode name = tree.functionName().NAME();
    if (name == null) {
      throw context.reject(tree.functionName(), Message.OPERATOR_OUTSIDE_TYPE);
    }
    if (context.scope().findHere(signature.name()) instanceof Symbol.Named earlier) {
      signature.overload(earlier.signature());
    } else {
      context.names.define(name, signature.name(), new Symbol.Named(signature));
    }
    context.program.functions().add(signature.function().setParent(context.frame().function));
  }

  Signature announce(FunctionContext tree, @Nullable UserType owner) {

    signatures.put(tree, new SignatureReader(context).read(tree, owner));
    return signatures.get(tree);
  }

  boolean isAnnounced(FunctionContext tree) {
    return signatures.containsKey(tree);
  }

  /** Fills in an announced function, and returns what must run where it is defined. */
  List<Stmt> define(FunctionContext tree, List<String> comments) {
    Signature signature = signatures.get(tree);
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
      lateResults.put(frame, tree.result().expression());
    }
    List<ParameterContext> trees =
        tree.parameters().parameter().stream().filter(each -> each.NAME() != null).toList();
    for (int i = 0; i < trees.size(); i++) {
      if (trees.get(i).initial != null) {
        Signature.Parameter parameter = signature.parameters().get(i);
        parameter.setDefaultValue(context.expression(trees.get(i).initial));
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
      ExpressionContext type = SignatureReader.typeOf(parameters.get(i));
      if (type != null
          && !parameter.variable().isDeclared()
          && !parameter.variable().isByReference()) {
        // A T(value) makes it a template's parameter, which is then converted.
        Expr given = context.names.read(span, context.names.localFor(parameter.variable()));
        statements.addAll(
            context.variables.declare(
                parameters.get(i).NAME(), context.typeReader().converted(type, given)));
        continue;
      }
      context.names.define(
          parameters.get(i).NAME(),
          parameters.get(i).NAME().getText(),
          context.names.localFor(parameter.variable()));
      if (parameter.variable().ownsValue()) {
        statements.addAll(context.destructors.refuseCopy(Exprs.read(span, parameter.variable())));
      }
    }
    Symbol.Local result =
        context.survey.usesResult(tree) ? declareResult(span, signature, statements) : null;
    Stmt.Block block = context.inScope(() -> context.statements.body(tree.block(), trees));
    List<Stmt> own = new ArrayList<>(block.statements());
    if (owner != null && signature.function().is(Function.Trait.CONSTRUCTOR)) {
      boolean explicit =
          TypeUses.firstStatement(tree.block()) instanceof SimpleContext first
              && first.expression() instanceof CallContext call
              && TypeUses.isBaseConstructorCall(call);
      Stmt call =
          explicit ? own.stream().filter(each -> !each.isTrivia()).findFirst().orElse(null) : null;
      own.remove(call);
      statements.addAll(0, call != null ? List.of(call) : owner.opening(span));
    }
    statements.addAll(own);
    if (result != null) {
      statements.add(new Stmt.Return(span, context.names.read(span, result)));
    }
    boolean resultIgnored =
        tree.result() == null && context.survey.isOnlyCalledForEffect(signature.name());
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
        context.names.localFor(Variable.declared(span, "result", type).setOwnsValue(true));
    context.scope().define(RESULT, result);
    statements.add(
        new Stmt.Declare(
            span, result.variable(), context.operation(span, RESULT, new Defaults(type))));
    return result;
  }

  Stmt exit(ReturnStatementContext tree) {
    Span span = context.span(tree);
    if (tree.expression() != null) {
      return exit(span, tree.expression());
    }
    return context.scope().find(RESULT) instanceof Symbol.Local result
        ? new Stmt.Return(span, context.names.read(span, result))
        : new Stmt.Return(span, null);
  }

  Stmt exit(Span span, ExpressionContext value) {
    if (context.frame() == context.top) {
      Expr status =
          context.calls.builtIn(span, "exit", List.of(context.expression(value)), List.of(""));
      return Stmt.evaluate(status);
    } else if (value instanceof BlockValueContext block) {
      return exit(span, block.valueBlock().expression());
    }
    return value instanceof SwitchValueContext choice
        ? context.switches.returning(choice)
        : exit(span, context.expression(value));
  }

  private Stmt exit(Span span, Expr value) {
    ExpressionContext type = lateResults.get(context.frame());
    return new Stmt.Return(
        span, type == null ? value : context.typeReader().converted(type, value));
  }
}
