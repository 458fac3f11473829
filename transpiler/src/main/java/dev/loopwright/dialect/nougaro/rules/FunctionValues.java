package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.runtime.nougaro.Marker;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Makes the {@link Func}s that stand for functions, methods and classes used as values. */
public final class FunctionValues {
  private FunctionValues() {}

  public static Expr make(
      Span span,
      String factory,
      String name,
      int fewest,
      int most,
      java.util.function.Function<List<Expr>, List<Stmt>> code) {
    return Exprs.callStatic(
        span,
        Func.class,
        factory,
        Exprs.literal(span, name),
        Exprs.literal(span, fewest),
        Exprs.literal(span, most),
        body(span, most, code));
  }

  public static Expr constructor(Span span, String identity, Expr creation) {
    return Exprs.callStatic(
        span,
        Func.class,
        "constructor",
        Exprs.literal(span, identity),
        body(span, 0, none -> returning(creation)));
  }

  public static Expr of(Span span, Builtin builtin) {
    return make(
        span,
        "builtIn",
        builtin.name(),
        builtin.fewest(),
        builtin.most(),
        given -> {
          List<Stmt> code = new ArrayList<>();
          for (int count = builtin.fewest(); count < given.size(); count++) {
            Stmt shorter = returning(builtin.call(span, given.subList(0, count))).get(0);
            code.add(Stmt.ifThen(span, isDefault(given.get(count)), shorter));
          }
          code.addAll(returning(builtin.call(span, given)));
          return code;
        });
  }

  /** A lambda from {@code Callbacks}, for a recursion so deep that its types became dynamic. */
  static Expr of(Site site, Expr lambda, Type.Callable signature) {
    Span span = site.span();
    Expr callee = site.once(lambda, "function");
    int count = signature.parameters().size();
    return make(
        span,
        "of",
        "<function>",
        count,
        count,
        given -> returning(Exprs.invoke(span, callee, given)));
  }

  /** A lambda whose parameters have these names, given the code to run with their values. */
  public static Expr lambda(
      Span span,
      List<String> names,
      Type result,
      java.util.function.Function<List<Expr>, List<Stmt>> code) {
    List<Variable> parameters = names.stream().map(name -> Variable.inferred(span, name)).toList();
    List<Stmt> statements = code.apply(Exprs.reads(span, parameters));
    return Exprs.lambda(span, parameters, result, new Stmt.Block(span, statements));
  }

  public static List<Stmt> returning(Expr call) {
    return List.of(new Stmt.Return(call.span(), Operations.orNone(call)));
  }

  public static Expr isDefault(Expr value) {
    return Exprs.binary(value.span(), Operator.EQUAL, value, defaultMarker(value.span()));
  }

  public static Expr defaultMarker(Span span) {
    return Exprs.staticField(span, Marker.class, "DEFAULT");
  }

  private static Expr body(
      Span span, int count, java.util.function.Function<List<Expr>, List<Stmt>> code) {
    Variable arguments = Variable.declared(span, "arguments", Type.of(List.class, Type.DYNAMIC));
    List<Expr> given = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      given.add(Exprs.callMethod(span, Exprs.read(span, arguments), "get", Exprs.literal(span, i)));
    }
    return Exprs.lambda(
        span, List.of(arguments), Type.DYNAMIC, new Stmt.Block(span, code.apply(given)));
  }
}
