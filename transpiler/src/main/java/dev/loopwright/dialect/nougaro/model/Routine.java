package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.runtime.nougaro.Marker;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A function or a method: how it takes its arguments, and how it becomes a value. */
public final class Routine implements Symbol {
  public final Frame frame;
  public final Node.Def definition;
  public final Function function;
  final Signature signature;

  /** The name of the function as a value; see {@link Func}. */
  private final String identity;

  private final boolean watchesForDefault;

  /** For each optional parameter, makes the expression for its default value. */
  private final List<java.util.function.Function<Span, Expr>> defaults = new ArrayList<>();

  /** The variables for the default values that are computed when the definition runs. */
  public final IdentityHashMap<Node, Variable> computed = new IdentityHashMap<>();

  Routine(Frame frame, String name, String identity, boolean watchesForDefault, Program program) {
    this.frame = frame;
    this.identity = identity;
    this.watchesForDefault = watchesForDefault;
    definition = (Node.Def) frame.node;
    function = new Function(definition.span(), name);
    signature =
        new Signature(
            name,
            function,
            definition.parameters().stream()
                .map(parameter -> new Signature.Parameter(frame.variable(parameter.text())))
                .toList());
    signature.parameters().stream()
        .skip(definition.required())
        .forEach(parameter -> parameter.setOptional(true));
    Frame around = Objects.requireNonNull(frame.parent);
    for (Node value : definition.children()) {
      if (around.literal(value, value.span()) != null) {
        defaults.add(span -> Objects.requireNonNull(around.literal(value, span)));
        continue;
      }
      Variable variable =
          around.hide(
              value.span(), "default_" + parameters().get(definition.required() + defaults.size()));
      computed.put(value, variable);
      if (around.isClass()) {
        // A rule makes the calls of a method, and must not mention a variable by itself.
        Function getter = new Function(value.span(), variable.name()).mark(Function.Trait.HELPER);
        getter.setBody(
            Stmt.block(
                value.span(), new Stmt.Return(value.span(), Exprs.read(value.span(), variable))));
        program.functions().add(getter);
        defaults.add(span -> Exprs.call(span, getter, List.of()));
      } else {
        defaults.add(span -> Exprs.read(span, variable));
      }
    }
  }

  public List<String> parameters() {
    return signature.parameters().stream().map(Signature.Parameter::label).toList();
  }

  public boolean accepts(int arguments) {
    return signature.takes(arguments);
  }

  /** Whether a call can go to either, so that one may override the other in Java. */
  boolean matches(Routine other) {
    return defaults.isEmpty() && other.defaults.isEmpty() && other.accepts(signature.required());
  }

  public Problem complaint(Span call, int arguments) {
    return complaint(call, identity.replaceFirst("@.*", ""), arguments < signature.required());
  }

  public static Problem complaint(Span call, String name, boolean tooFew) {
    return Problem.error(call, Message.ARGUMENT_COUNT, name, tooFew ? "few" : "many");
  }

  /** One argument for each parameter. */
  public List<Expr> complete(Span span, List<Expr> given) {
    return complete(span, given, watchesForDefault);
  }

  private List<Expr> complete(Span span, List<Expr> given, boolean watch) {
    int fewest = signature.required();
    List<Expr> all = new ArrayList<>(given.subList(0, fewest));
    for (int i = fewest; i < fewest + defaults.size(); i++) {
      Expr otherwise = defaults.get(i - fewest).apply(span);
      if (i >= given.size()) {
        all.add(otherwise);
      } else {
        all.add(
            watch
                ? Exprs.operation(
                    given.get(i).span(), "<default>", Routine::orDefault, given.get(i), otherwise)
                : given.get(i));
      }
    }
    return all;
  }

  private static Expr orDefault(Site site) {
    Expr given = site.operand(0);
    if (given.type().is(Marker.class)) {
      return Exprs.after(site.span(), given, site.untyped(1));
    } else if (!given.type().equals(Type.DYNAMIC)) {
      return given;
    }
    Expr argument = site.once(given, "argument");
    return Exprs.conditional(
        site.span(), FunctionValues.isDefault(argument), site.untyped(1), argument);
  }

  /** Whether {@link Func} takes it as a lambda with the function's own parameters. */
  public boolean isShort() {
    return defaults.isEmpty() && signature.required() <= 2;
  }

  /** A short function as a value. */
  public Expr asValue(Span span, Expr lambda) {
    return Exprs.callStatic(span, Func.class, "of", Exprs.literal(span, identity), lambda);
  }

  /** The function as a value, given the code to run with one argument for each parameter. */
  public Expr asValue(
      Span span, String factory, java.util.function.Function<List<Expr>, List<Stmt>> code) {
    if (factory.equals("of") && isShort()) {
      return asValue(span, FunctionValues.lambda(span, parameters(), Type.DYNAMIC, code));
    }
    return FunctionValues.make(
        span,
        factory,
        identity,
        signature.required(),
        signature.parameters().size(),
        given -> code.apply(complete(span, given, true)));
  }

  Expr asValue(Span span) {
    return asValue(
        span, "of", given -> FunctionValues.returning(Exprs.call(span, function, given)));
  }
}
