package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.VOID;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Types the functions that built-ins take, from the elements that they will be given. */
public final class Lambdas {
  private Lambdas() {}

  /** A function of one element. If the program's takes several parameters, it unpacks a tuple. */
  public static Expr overElement(ExprBuilder code, Expr function, Type element, Type result) {
    int arity = arity(code, function);
    if (arity == 1) {
      return over(code, function, List.of(element), result);
    }
    Span span = function.span();
    Variable whole = Variable.declared(span, arity == 2 ? "pair" : "tuple", element);
    List<Expr> items = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      LoweringRule item = new LoweringRule(new Unpacking(i, arity), code.users());
      items.add(Exprs.operation(span, "unpacking", item, Exprs.read(span, whole)));
    }
    if (!(function instanceof Expr.Lambda lambda)) {
      return calling(code, function, List.of(whole), items, result);
    }
    Set<Variable> used = Uses.of(lambda.body()).free();
    List<Variable> parts = lambda.parameters().stream().filter(used::contains).toList();
    if (parts.size() == 1 && Uses.of(lambda.body()).assigned().isEmpty()) {
      // One item, as in a sort key, needs no name of its own.
      Expr item = items.get(lambda.parameters().indexOf(parts.get(0)));
      Rewriter inlining =
          new Rewriter() {
            @Override
            public Expr expr(Expr expr) {
              return expr instanceof Expr.Read read && read.variable() == parts.get(0)
                  ? item
                  : super.expr(expr);
            }
          };
      return code.site()
          .typed(Exprs.lambda(span, List.of(whole), result, inlining.block(lambda.body())));
    }
    List<Stmt> body = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      if (used.contains(lambda.parameters().get(i))) {
        body.add(new Stmt.Declare(span, lambda.parameters().get(i), items.get(i)));
      }
    }

    return code.site()
        .typed(Exprs.lambda(span, List.of(whole), result, lambda.body().startingWith(body)));
  }

  /** The untyped function, typed for these arguments. The result may be left untyped. */
  public static Expr over(ExprBuilder code, Expr function, List<Type> arguments, Type result) {
    Span span = function.span();
    if (arity(code, function) != arguments.size()) {
      throw new Rejection(
          span, Message.LAMBDA_ARGUMENT_COUNT, Words.count(arguments.size(), "argument"));
    }
    List<Variable> parameters = new ArrayList<>();
    if (!(function instanceof Expr.Lambda lambda)) {
      arguments.forEach(type -> parameters.add(Variable.declared(span, "value", type)));
      return calling(code, function, parameters, Exprs.reads(span, parameters), result);
    }
    Map<Variable, Variable> typed = new HashMap<>();
    for (Variable parameter : lambda.parameters()) {
      parameters.add(Variable.declared(span, parameter.name(), arguments.get(typed.size())));
      typed.put(parameter, parameters.get(typed.size()));
    }
    Stmt.Block body = new Renaming(typed).block(lambda.body());
    return code.site().typed(Exprs.lambda(span, parameters, result, body));
  }

  /** A function of one value, whose body is the meaning with that for its operand. */
  public static Expr of(ExprBuilder code, String name, Type parameter, Type result, Lowering body) {
    Span span = code.span();
    Variable value = Variable.declared(span, name, parameter);
    Expr made =
        Exprs.operation(span, name, new LoweringRule(body, code.users()), Exprs.read(span, value));
    return code.site()
        .typed(
            Exprs.lambda(
                span, List.of(value), result, Stmt.block(span, new Stmt.Return(span, made))));
  }

  private static Expr calling(
      ExprBuilder code, Expr function, List<Variable> parameters, List<Expr> values, Type result) {
    Span span = function.span();
    Expr call = Exprs.invoke(span, code.value(function), values);
    Stmt.Block body = Stmt.block(span, new Stmt.Return(span, call));
    return code.site().typed(Exprs.lambda(span, parameters, result, body));
  }

  public static int arity(ExprBuilder code, Expr function) {
    if (function instanceof Expr.Lambda lambda) {
      return lambda.parameters().size();
    }
    Expr value = code.value(function);
    if (value.type() instanceof Type.Callable callable) {
      return callable.parameters().size();
    }
    throw new Rejection(function.span(), Message.FUNCTION_EXPECTED, code.describe(value));
  }

  /** What a typed function gives. The rule waits if that is not yet known. */
  public static Type result(ExprBuilder code, Expr function) {
    Type result = ((Type.Callable) function.type()).result().current();
    if (result == VOID) {
      throw new Rejection(function.span(), Message.FUNCTION_WITHOUT_VALUE);
    }
    return code.site().typed(Exprs.cast(Exprs.nullValue(code.span()), result)).type();
  }
}
