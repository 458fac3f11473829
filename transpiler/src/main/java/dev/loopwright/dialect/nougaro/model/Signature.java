package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.runtime.nougaro.Marker;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** How a function takes its arguments, and how it becomes a value. */
public final class Signature {
  /** The name of the function as a value; see {@link Func}. */
  final String identity;

  private final List<String> parameters;
  private final int fewest;
  private final int most;
  private final boolean watchesForDefault;

  /** For each optional parameter, makes the expression for its default value. */
  private final List<java.util.function.Function<Span, Expr>> defaults = new ArrayList<>();

  /** The variables for the default values that are computed when the definition runs. */
  public final IdentityHashMap<Node, Variable> computed = new IdentityHashMap<>();

  public Signature(Context context, Frame frame, Node.Def definition) {
    identity = context.identity(definition, definition.name(), "<function>");
    parameters = definition.parameters().stream().map(Node.Name::text).toList();
    fewest = definition.required();
    most = definition.parameters().size();
    watchesForDefault = context.outline.usesDefaultArgument;
    Frame around = Objects.requireNonNull(frame.parent);
    for (Node value : definition.children()) {
      if (Names.literal(around, value, value.span()) != null) {
        defaults.add(span -> Objects.requireNonNull(Names.literal(around, value, span)));
        continue;
      }
      String name = "default_" + definition.parameters().get(fewest + defaults.size()).text();
      Variable variable = around.hide(value.span(), name);
      computed.put(value, variable);
      if (around.isClass()) {
        // A rule makes the calls of a method, and must not mention a variable by itself.
        Function getter = new Function(value.span(), name).mark(Function.Trait.HELPER);
        getter.setBody(
            Stmt.block(
                value.span(), new Stmt.Return(value.span(), Exprs.read(value.span(), variable))));
        context.program.functions().add(getter);
        defaults.add(span -> Exprs.call(span, getter, List.of()));
      } else {
        defaults.add(span -> Exprs.read(span, variable));
      }
    }
  }

  public List<String> parameters() {
    return parameters;
  }

  public boolean accepts(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  /** Whether a call can go to either, so that one may override the other in Java. */
  boolean matches(Signature other) {
    return fewest == most && other.fewest == fewest && other.most == most;
  }

  public String complaint(int arguments) {
    return complaint(identity.replaceFirst("@.*", ""), arguments < fewest);
  }

  public static String complaint(String name, boolean tooFew) {
    return "too " + (tooFew ? "few" : "many") + " arguments for `" + name + "`";
  }

  /** One argument for each parameter. */
  public List<Expr> complete(Span span, List<Expr> given) {
    return complete(span, given, watchesForDefault);
  }

  private List<Expr> complete(Span span, List<Expr> given, boolean watch) {
    List<Expr> all = new ArrayList<>(given.subList(0, fewest));
    for (int i = fewest; i < most; i++) {
      Expr otherwise = defaults.get(i - fewest).apply(span);
      if (i >= given.size()) {
        all.add(otherwise);
      } else {
        all.add(
            watch
                ? Exprs.operation(
                    given.get(i).span(), "<default>", Signature::orDefault, given.get(i), otherwise)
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
    return fewest == most && most <= 2;
  }

  /** A short function as a value. */
  public Expr asValue(Span span, Expr lambda) {
    return Exprs.callStatic(span, Func.class, "of", Exprs.literal(span, identity), lambda);
  }

  /** The function as a value, given the code to run with one argument for each parameter. */
  public Expr asValue(
      Span span, String factory, java.util.function.Function<List<Expr>, List<Stmt>> code) {
    if (factory.equals("of") && isShort()) {
      return asValue(span, FunctionValues.lambda(span, parameters, Type.DYNAMIC, code));
    }
    return FunctionValues.make(
        span, factory, identity, fewest, most, given -> code.apply(complete(span, given, true)));
  }
}
