package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Builds typed expressions at the place where a {@link Lowering} is applied. */
public record ExprBuilder(Site site, UserTypes users) {
  public Span span() {
    return site.span();
  }

  /** An operand; a nullable one is taken to have a value, as 11l does. */
  public Expr operand(int index) {
    return present(site.operand(index));
  }

  /** Any expression, typed, and taken to have a value. */
  public Expr value(Expr expr) {
    return present(site.typed(expr));
  }

  public Expr present(Expr typed) {
    return typed.type() instanceof Type.OrNull ? cast(typed, typed.type().withoutNull()) : typed;
  }

  public Expr literal(Object value) {
    return Exprs.literal(span(), value);
  }

  public Expr convert(Expr value, Type target) {
    return site.convert(value, target);
  }

  public Expr cast(Expr value, Type target) {
    Expr typed = site.typed(value);
    return typed.type().equals(target) ? typed : site.typed(Exprs.cast(typed, target));
  }

  public Expr call(Class<?> owner, String name, Expr... arguments) {
    return call(owner, name, List.of(arguments));
  }

  public Expr call(Class<?> owner, String name, List<Expr> arguments) {
    return site.typed(Exprs.callStatic(span(), owner, name, arguments));
  }

  public Expr method(Expr receiver, String name, Expr... arguments) {
    return site.typed(Exprs.callMethod(span(), receiver, name, arguments));
  }

  public Expr construct(Class<?> owner, Expr... arguments) {
    return site.typed(Exprs.construct(span(), owner, arguments));
  }

  public Expr constant(Class<?> owner, String name) {
    return site.typed(Exprs.staticField(span(), owner, name));
  }

  public Expr binary(Operator operator, Expr left, Expr right) {
    return site.typed(Exprs.binary(span(), operator, left, right));
  }

  public Expr unary(Operator operator, Expr operand) {
    return site.typed(Exprs.unary(span(), operator, operand));
  }

  public Expr conditional(Expr condition, Expr then, Expr otherwise) {
    return site.typed(Exprs.conditional(span(), condition, then, otherwise));
  }

  /** Evaluates the effects in order, then yields the value. */
  public Expr after(List<Expr> effects, Expr value) {
    List<Stmt> statements = new ArrayList<>();
    for (Expr effect : effects) {
      statements.add(Stmt.evaluate(site.typed(effect)));
    }
    Expr result = site.typed(value);
    return new Expr.Sequence(span(), statements, result, result.type());
  }

  public Expr nothing() {
    return Exprs.nothing(span());
  }

  /** Uses a value several times. Unless it is simple, it first gets a variable of this name. */
  public Expr let(Expr value, String name, UnaryOperator<Expr> use) {
    if (value.isSimple()) {
      return use.apply(value);
    }
    Variable variable = Variable.declared(span(), name, value.type());
    Expr result = site.typed(use.apply(read(variable)));
    List<Stmt> statements = List.of(new Stmt.Declare(span(), variable, value));
    return new Expr.Sequence(span(), statements, result, result.type());
  }

  /** A function of parameters with the given types. */
  public Expr lambda(List<String> names, List<Type> types, Body body) {
    List<Variable> parameters = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      parameters.add(Variable.declared(span(), names.get(i), types.get(i)));
      arguments.add(read(parameters.get(i)));
    }
    Expr result = site.typed(body.of(arguments));
    Stmt.Block block = Stmt.block(span(), new Stmt.Return(span(), result));
    Type type = new Type.Callable(types, result.type());
    return new Expr.Lambda(span(), parameters, result.type(), block, type);
  }

  public Expr lambda(String name, Type type, UnaryOperator<Expr> body) {
    return lambda(List.of(name), List.of(type), arguments -> body.apply(arguments.get(0)));
  }

  /** The value of a function, from its parameters. */
  public interface Body {
    Expr of(List<Expr> parameters);
  }

  private Expr read(Variable variable) {
    return new Expr.Read(span(), variable, variable.type());
  }

  static List<Expr> arguments(Expr libraryCall) {
    return ((Expr.LibraryCall) libraryCall).arguments();
  }

  public String describe(Expr typed) {
    return site.describe(typed.type());
  }

  public Rejection reject(MessageKind kind, Object... arguments) {
    return site.reject(kind, arguments);
  }

  Rejection inapplicable(String operator, Expr left, Expr right) {
    return reject(CoreMessage.OPERAND_TYPES, operator, describe(left) + " and " + describe(right));
  }
}
