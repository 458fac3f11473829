package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Types calls of the program's own functions and of function values. */
final class CallTyper {
  private final Typing typing;
  private final ExprTyper exprs;

  CallTyper(Typing typing) {
    this.typing = typing;
    this.exprs = typing.exprs;
  }

  Expr call(Expr.Call call, boolean unused) {
    Function function = typing.inference.instances.templateOf(call.function());
    List<Variable> parameters = Instances.rootOf(function).parameters();
    checkCount(
        call.span(), "`" + function.name() + "`", parameters.size(), call.arguments().size());
    List<Expr> operands = new ArrayList<>();
    Expr receiver = call.receiver() == null ? null : exprs.next(operands, call.receiver(), null);
    Map<Type, Type> bindings = new HashMap<>(call.bindings());
    if (receiver != null) {
      bindings.putAll(Generics.bindings(receiver.type(), function.owner()));
    }
    List<Expr> arguments = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Variable parameter = parameters.get(i);
      Type declared = parameter.isDeclared() ? parameter.type() : null;
      Expr argument =
          exprs.next(
              operands,
              call.arguments().get(i),
              declared == null ? null : Generics.substitute(declared, bindings));
      ExprTyper.requireValue(argument);
      arguments.add(argument);
      types.add(declared == null ? argument.type() : declared);
    }
    Instance callee =
        typing.inference.instances.find(function, types, call.span(), typing.instance);
    for (int i = 0; i < types.size(); i++) {
      typing.lattice.unify(types.get(i), callee.argumentTypes.get(i));
    }
    typing.inference.type(callee);
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, passed(arguments.get(i), callee.typed.parameters().get(i), bindings));
    }
    TypeDeclaration owner = function.owner();
    Type result;
    if (function.is(Function.Trait.CONSTRUCTOR) && owner != null) {
      result = receiver == null ? owner.type() : Type.Primitive.VOID;
    } else {
      result = resultOf(callee.result, unused);
    }
    return new Expr.Call(
        call.span(), callee.typed, receiver, arguments, Generics.substitute(result, bindings));
  }

  private Expr passed(Expr argument, Variable parameter, Map<Type, Type> bindings) {
    Type type = Generics.substitute(Typing.known(typing.cell(parameter).type()), bindings);
    boolean isPlace =
        argument instanceof Expr.Read
            || argument instanceof Expr.Field
            || argument instanceof Expr.Element;
    if (parameter.isByReference()
        && isPlace
        && exprs.locate(argument, new ArrayList<>()) instanceof OpenType open) {
      typing.lattice.grow(open, type);
    }
    return typing.conversions.convert(argument, type);
  }

  Expr invoke(Expr.Invoke invoke, boolean unused) {
    List<Expr> operands = new ArrayList<>();
    Expr callee = exprs.next(operands, invoke.callee(), null);
    if (!(callee.type().underlying() instanceof Type.Callable signature)) {
      String type = typing.inference.describe(callee.type());
      throw new Interruption.Mismatch(
          Problem.error(callee.span(), CoreMessage.NOT_CALLABLE, type), true);
    }
    List<Type> parameters = signature.parameters();
    checkCount(invoke.span(), "this function", parameters.size(), invoke.arguments().size());
    for (int i = 0; i < parameters.size(); i++) {
      exprs.next(operands, invoke.arguments().get(i), parameters.get(i));
    }
    List<Expr> arguments = List.copyOf(operands.subList(1, operands.size()));
    return new Expr.Invoke(invoke.span(), callee, arguments, resultOf(signature.result(), unused));
  }

  /** A call whose value is thrown away need not wait for its type. */
  private static Type resultOf(Type result, boolean unused) {
    return unused && Lattice.settled(result) == Type.Special.UNKNOWN
        ? Type.Primitive.VOID
        : Typing.known(result);
  }

  private static void checkCount(Span span, String callee, int wanted, int given) {
    if (wanted != given) {

      throw new Interruption.Mismatch(
          Problem.error(
              span, CoreMessage.ARGUMENT_COUNT, callee, Words.count(wanted, "argument"), given),
          true);
    }
  }
}
