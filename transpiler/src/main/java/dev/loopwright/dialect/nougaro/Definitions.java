package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.model.Frame;
import dev.loopwright.dialect.nougaro.model.Routine;
import dev.loopwright.dialect.nougaro.model.UserClass;
import dev.loopwright.dialect.nougaro.model.UserModule;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.runtime.nougaro.Library;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates {@code def}, {@code return}, {@code class}, {@code import} and {@code export}. */
final class Definitions {
  /** No name of a program has a space. */
  private static final String EXPORTS = "new module";

  private final Body body;

  Definitions(Body body) {
    this.body = body;
  }

  static boolean isOne(Node node) {
    return node instanceof Node.Def
        || node instanceof Node.ClassDef
        || node instanceof Node.Import
        || node instanceof Node.Export;
  }

  void statement(Node node, List<Stmt> out) {
    Expr rest = define(node, out);
    if (rest != null) {
      out.add(Stmt.evaluate(rest));
    }
  }

  Expr value(Node node) {
    List<Stmt> first = new ArrayList<>();
    Expr value = define(node, first);
    if (value == null) {
      Symbol symbol = body.context.sources.definitions.get(node);
      value =
          symbol != null
              ? body.names.value(node.span(), symbol)
              : body.value(((Node.Export) node).value());
    }
    return first.isEmpty() ? value : Exprs.sequence(node.span(), first, value);
  }

  /** Adds what runs at a definition, and returns its value unless there is no need to make one. */
  private @Nullable Expr define(Node node, List<Stmt> out) {
    Span span = node.span();
    Symbol symbol = body.context.sources.definitions.get(node);
    if (node instanceof Node.Export export) {
      if (body.frame.makesModule != null) {
        Expr value = Operations.keep(body.value(export.value()), export.name(), out);
        out.add(
            Stmt.evaluate(
                Exprs.callMethod(
                    span,
                    Exprs.read(span, body.frame.variable(EXPORTS)),
                    "with",
                    Exprs.literal(span, export.name()),
                    Operations.dynamic(value))));
        return value;
      } else if (symbol instanceof Symbol.Exported copy) {
        return Exprs.assign(span, Exprs.read(span, copy.variable()), body.value(export.value()));
      }
      boolean named =
          body.names.symbol(export.value()) != null
              || (export.value() instanceof Node.Name name && body.names.isOwn(name));
      return named ? null : body.value(export.value());
    }
    Expr value = null;
    if (symbol instanceof Routine routine) {
      routine.function.setComments(Stmt.Comment.takeHeading(out));
      computeDefaults(routine, out);
      routine.function.setBody(new Stmt.Block(span, code(routine.frame, List.of())));
    } else if (symbol instanceof UserClass userClass) {
      new ClassBody(body.context, userClass).translate(out);
    } else if (symbol instanceof UserModule module) {
      ModuleLoading.load(module, node, out);
    } else if (body.context.sources.madeByImport.containsKey(node)) {
      Frame maker = Objects.requireNonNull(body.context.sources.madeByImport.get(node).maker());
      value = Exprs.call(span, Objects.requireNonNull(maker.routine).function, List.of());
    } else if (node instanceof Node.Def function) {
      value = closure(function, out);
    }
    for (String name : node.boundNames()) {
      if (body.frame.hasVariable(name)) {
        Expr stored =
            value != null ? value : body.names.value(span, Objects.requireNonNull(symbol));
        return Exprs.assign(span, Exprs.read(span, body.frame.variable(name)), stored);
      }
    }
    return value;
  }

  private Expr closure(Node.Def function, List<Stmt> out) {
    Frame frame = body.context.sources.frameOf(function);
    Routine routine = body.context.routine(frame, "closure");
    computeDefaults(routine, out);
    Span span = function.span();
    return routine.isShort()
        ? routine.asValue(span, lambda(function, Type.DYNAMIC))
        : routine.asValue(span, "of", arguments -> code(frame, arguments));
  }

  /** A definition without optional parameters, as a lambda. */
  Expr lambda(Node.Def function, Type result) {
    Frame frame = body.context.sources.frameOf(function);
    List<Variable> parameters =
        function.parameters().stream().map(parameter -> frame.variable(parameter.text())).toList();
    return Exprs.lambda(
        function.span(),
        parameters,
        result,
        new Stmt.Block(function.span(), code(frame, List.of())));
  }

  private void computeDefaults(Routine routine, List<Stmt> out) {
    for (Node value : routine.definition.children()) {
      Variable variable = routine.computed.get(value);
      if (variable != null) {
        out.add(Stmt.assign(value.span(), variable, body.value(value)));
      }
    }
  }

  /** A function's statements. A closure declares its parameters, with the given arguments. */
  private List<Stmt> code(Frame frame, List<Expr> arguments) {
    Node.Def function = (Node.Def) frame.node;
    Span span = function.span();
    Body inner = new Body(body.context, frame);
    List<Stmt> statements = new ArrayList<>();
    inner.definitions.run(statements);
    List<Stmt> all = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      all.add(
          new Stmt.Declare(
              span, frame.variable(function.parameters().get(i).text()), arguments.get(i)));
    }
    if (frame.isMethod() && body.context.functionsReadThis) {
      all.add(new Stmt.Declare(span, frame.variable("this"), Exprs.self(span)));
    }
    List<Stmt> initial = new ArrayList<>();
    for (String name : frame.binders.keySet()) {
      if (frame.hasVariable(name)
          && function.parameters().stream().noneMatch(parameter -> parameter.text().equals(name))) {
        all.add(new Stmt.Declare(span, frame.variable(name), null));
        if (frame.doubtful.contains(name)) {
          initial.add(Stmt.assign(span, frame.variable(name), inner.names.initial(span, name)));
        }
      }
    }
    frame.hidden.forEach(variable -> all.add(new Stmt.Declare(span, variable, null)));
    all.addAll(initial);
    all.addAll(statements);
    return all;
  }

  private void run(List<Stmt> out) {
    Node code = body.frame.body;
    Span span = code.span();
    if (body.frame.makesModule != null) {
      Variable exports = body.frame.variable(EXPORTS);
      out.add(
          new Stmt.Declare(
              span,
              exports,
              Exprs.construct(span, Library.class, Exprs.literal(span, body.frame.makesModule))));
      body.statement(code, out);
      out.add(new Stmt.Return(span, Exprs.read(span, exports)));
    } else if (code instanceof Node.Block || isAlwaysNone(code)) {
      body.statement(code, out);
      out.add(new Stmt.Return(span, null));
    } else {
      body.into(code, value -> new Stmt.Return(value.span(), value), out);
    }
  }

  private boolean isAlwaysNone(Node node) {
    if (node instanceof Node.If choice) {
      return isAlwaysNone(choice.then())
          && (choice.otherwise() == null || isAlwaysNone(choice.otherwise()));
    }
    return node instanceof Node.Assert
        || (node instanceof Node.Call call
            && body.names.symbol(call.callee()) instanceof Builtin builtin
            && List.of("print", "print_in_red", "print_in_green", "void").contains(builtin.name()));
  }

  void returnStatement(Node.Jump jump, List<Stmt> out) {
    Span span = jump.span();
    if (!body.frame.isFunction() || body.frame.makesModule != null) {
      body.context.problems.error(span, Message.RETURN_OUTSIDE_FUNCTION);
    } else if (jump.value() != null) {
      body.into(jump.value(), value -> new Stmt.Return(span, value), out);
    } else {
      out.add(new Stmt.Return(span, null));
    }
  }
}
