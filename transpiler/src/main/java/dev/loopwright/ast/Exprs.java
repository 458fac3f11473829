package dev.loopwright.ast;

import static dev.loopwright.ast.Type.Special.UNTYPED;

import dev.loopwright.runtime.ProgramError;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes expressions for front ends and rules. All but literals are untyped. */
public final class Exprs {
  private Exprs() {}

  /** A literal whose type is that of the boxed primitive or string given. */
  public static Expr.Literal literal(Span span, Object value) {
    for (Type.Primitive primitive : Type.Primitive.values()) {
      if (primitive.box() == value.getClass()) {
        boolean small = value instanceof Byte || value instanceof Short;
        Object held = small ? (Object) ((Number) value).intValue() : value;
        return new Expr.Literal(span, held, false, primitive);
      }
    }
    return new Expr.Literal(span, (String) value, false, Type.STRING);
  }

  /** An {@code Integer} or {@code Long} that the Java spells in hexadecimal. */
  public static Expr.Literal hexadecimal(Span span, Number value) {
    return new Expr.Literal(span, value, true, literal(span, value).type());
  }

  public static Expr.Literal nullValue(Span span) {
    return new Expr.Literal(span, null, false, Type.Special.NULL);
  }

  /** The value of something that has none. */
  public static Expr.Literal nothing(Span span) {
    return new Expr.Literal(span, null, false, Type.Primitive.VOID);
  }

  /** What Java gives a field of this type. */
  public static Expr.Literal defaultValue(Span span, Type type) {
    if (!(type.representation() instanceof Type.Primitive primitive)) {
      return new Expr.Literal(span, null, false, type);
    }
    Object value = primitive == Type.Primitive.BOOLEAN ? false : Constants.convert(0, primitive);
    return new Expr.Literal(span, value, false, type);
  }

  public static Expr.Read read(Span span, Variable variable) {
    return new Expr.Read(span, variable, UNTYPED);
  }

  public static List<Expr> reads(Span span, List<Variable> variables) {
    return variables.stream().<Expr>map(variable -> read(span, variable)).toList();
  }

  public static Expr self(Span span) {
    return new Expr.This(span, false, UNTYPED);
  }

  public static Expr superOf(Span span) {
    return new Expr.This(span, true, UNTYPED);
  }

  public static Expr field(Span span, Expr receiver, Variable field) {
    return new Expr.Field(span, receiver, field, UNTYPED);
  }

  public static Expr element(Span span, Expr array, Expr index) {
    return new Expr.Element(span, array, index, UNTYPED);
  }

  public static Expr arrayOf(Span span, Type.Array type, List<Expr> elements) {
    return new Expr.NewArray(span, type, false, elements, UNTYPED);
  }

  public static Expr sizedArray(Span span, Type.Array type, List<Expr> lengths) {
    return new Expr.NewArray(span, type, true, lengths, UNTYPED);
  }

  public static Expr unary(Span span, Operator operator, Expr operand) {
    return new Expr.Unary(span, operator, operand, UNTYPED);
  }

  /** The opposite of a condition; {@code !(a == b)} is written {@code a != b}. */
  public static Expr not(Expr condition) {
    return unary(condition.span(), Operator.NOT, condition);
  }

  public static Expr binary(Span span, Operator operator, Expr left, Expr right) {
    return new Expr.Binary(span, operator, left, right, UNTYPED);
  }

  /** One or more operands with the same operator between them. */
  public static Expr chain(Span span, Operator operator, List<Expr> operands) {
    Expr chain = operands.get(0);
    for (Expr operand : operands.subList(1, operands.size())) {
      chain = binary(span, operator, chain, operand);
    }
    return chain;
  }

  public static Expr isNull(Expr value) {
    return binary(value.span(), Operator.EQUAL, value, nullValue(value.span()));
  }

  public static Expr isNotNull(Expr value) {
    return binary(value.span(), Operator.NOT_EQUAL, value, nullValue(value.span()));
  }

  public static Expr conditional(Span span, Expr condition, Expr then, Expr otherwise) {
    return new Expr.Conditional(span, condition, then, otherwise, UNTYPED);
  }

  public static Expr cast(Expr operand, Type target) {
    return new Expr.Cast(operand.span(), operand, target, UNTYPED);
  }

  public static Expr instanceOf(Span span, Expr operand, Type tested, @Nullable Variable binding) {
    return new Expr.InstanceOf(span, operand, tested, binding, UNTYPED);
  }

  public static Expr assign(Span span, Expr place, Expr value) {
    return new Expr.Assign(span, place, value, UNTYPED);
  }

  public static Expr postIncrement(Span span, Expr place, boolean down) {
    return new Expr.PostIncrement(span, place, down, UNTYPED);
  }

  /** Calls a function or a constructor of the program. */
  public static Expr call(Span span, Function function, List<Expr> arguments) {
    return new Expr.Call(span, function, null, arguments, UNTYPED);
  }

  public static Expr call(Span span, Expr receiver, Function method, List<Expr> arguments) {
    return new Expr.Call(span, method, receiver, arguments, UNTYPED);
  }

  public static Expr invoke(Span span, Expr callee, List<Expr> arguments) {
    return new Expr.Invoke(span, callee, arguments, UNTYPED);
  }

  public static Expr lambda(Span span, List<Variable> parameters, Type result, Stmt.Block body) {
    return new Expr.Lambda(span, parameters, result, body, UNTYPED);
  }

  /** A closure that yields one expression, which may have no value. */
  public static Expr lambda(Span span, List<Variable> parameters, Expr value) {
    return lambda(span, parameters, UNTYPED, Stmt.block(span, new Stmt.Return(span, value)));
  }

  /** A closure that hands the values of its parameters to some code, and yields what that gives. */
  public static Expr forwarding(
      Span span, List<Variable> parameters, java.util.function.Function<List<Expr>, Expr> code) {
    return lambda(span, parameters, code.apply(reads(span, parameters)));
  }

  /** A named function as a value: a method reference, where Java allows one. */
  public static Expr reference(Span span, Function function) {
    List<Variable> parameters =
        function.parameters().stream().map(each -> each.copy().setByReference(false)).toList();
    return forwarding(span, parameters, arguments -> call(span, function, arguments));
  }

  public static Expr.LibraryCall callStatic(
      Span span, Class<?> owner, String name, List<Expr> arguments) {
    return new Expr.LibraryCall(span, owner, null, name, List.of(), arguments, null, UNTYPED);
  }

  public static Expr.LibraryCall callStatic(
      Span span, Class<?> owner, String name, Expr... arguments) {
    return callStatic(span, owner, name, List.of(arguments));
  }

  /** Calls a library method, also one that a class of the program inherits. */
  public static Expr.LibraryCall callMethod(
      Span span, Expr receiver, String name, List<Expr> arguments) {
    return new Expr.LibraryCall(span, null, receiver, name, List.of(), arguments, null, UNTYPED);
  }

  public static Expr.LibraryCall callMethod(
      Span span, Expr receiver, String name, Expr... arguments) {
    return callMethod(span, receiver, name, List.of(arguments));
  }

  /** Makes a library object. On {@link #superOf}, the name "new" calls a library constructor. */
  public static Expr.LibraryCall construct(Span span, Class<?> owner, Expr... arguments) {
    return callStatic(span, owner, Expr.LibraryCall.NEW, arguments);
  }

  public static Expr staticField(Span span, Class<?> owner, String name) {
    return new Expr.LibraryField(span, owner, null, name, UNTYPED);
  }

  public static Expr libraryField(Span span, Expr receiver, String name) {
    return new Expr.LibraryField(span, null, receiver, name, UNTYPED);
  }

  /** Calls a method of {@code System.out}. */
  public static Expr output(Span span, String method, Expr... arguments) {
    return callMethod(span, staticField(span, System.class, "out"), method, arguments);
  }

  public static Expr sequence(Span span, List<Stmt> statements, Expr value) {
    return new Expr.Sequence(span, statements, value, UNTYPED);
  }

  /** Evaluates one expression for its effects, then yields another. */
  public static Expr after(Span span, Expr effect, Expr value) {
    return sequence(span, List.of(Stmt.evaluate(effect)), value);
  }

  /** Evaluates an expression for its effects, then yields null. */
  public static Expr nullAfter(Expr effect) {
    return after(effect.span(), effect, nullValue(effect.span()));
  }

  /** A statement where an expression is wanted. If it jumps away, it fits any type. */
  public static Expr statement(Stmt statement) {
    return sequence(statement.span(), List.of(statement), nothing(statement.span()));
  }

  /** Ends the program with a message, when it is reached. */
  public static Expr failure(Span span, String message) {
    return statement(
        new Stmt.Throw(span, construct(span, ProgramError.class, literal(span, message))));
  }

  public static Expr loopState(Span span, Label loop, Expr.LoopState.Query query) {
    return new Expr.LoopState(span, loop, query, UNTYPED);
  }

  public static Expr operation(Span span, String name, Rule rule, List<Expr> operands) {
    return new Expr.Operation(span, name, rule, operands);
  }

  public static Expr operation(Span span, String name, Rule rule, Expr... operands) {
    return operation(span, name, rule, List.of(operands));
  }
}
