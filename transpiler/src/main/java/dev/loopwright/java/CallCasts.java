package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.java.SettleCasts.Context;
import dev.loopwright.passes.types.Members;
import dev.loopwright.runtime.LongRange;
import dev.loopwright.runtime.Loops;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The part of {@link SettleCasts} for calls, which must reach the overload that was chosen. */
final class CallCasts {
  /** Classes whose overloads all do the same with a value, boxed or not: they print it. */
  private static final Set<Class<?>> PRINTERS =
      Set.of(PrintStream.class, String.class, StringBuilder.class);

  private final SettleCasts pass;

  CallCasts(SettleCasts pass) {
    this.pass = pass;
  }

  Expr own(Expr.Call call, Context context) {
    boolean overloaded = pass.members.isOverloaded(call.function());
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = call.arguments().get(i);
      boolean primitive =
          !Boxing.boxesParameter(call.function(), i)
              && call.function().parameters().get(i).type().representation() instanceof Primitive;
      if (overloaded && !(argument instanceof Expr.Lambda)) {
        arguments.add(exact(argument, primitive));
      } else {
        arguments.add(pass.settle(argument, primitive ? Context.PASSED : Context.STORED));
      }
    }
    Expr receiver = call.receiver() == null ? null : pass.settle(call.receiver(), Context.EXACT);
    Type type = call.type();
    if (call.function().is(Function.Trait.CONSTRUCTOR)
        && type instanceof Type.User made
        && context.hasTarget()
        && arguments.stream().noneMatch(Expr.Lambda.class::isInstance)) {
      // Without type arguments it is written with the diamond.
      type = new Type.User(made.declaration(), List.of());
    }
    return new Expr.Call(call.span(), call.function(), receiver, arguments, type);
  }

  private Expr exact(Expr argument, boolean primitive) {
    if (argument instanceof Expr.Literal && argument.type() == Type.Special.NULL) {
      return SettleCasts.forced(argument, Type.DYNAMIC);
    }
    Expr settled = pass.settle(argument, Context.EXACT);
    Primitive unboxed = Boxing.primitiveOf(settled.type());
    return primitive && unboxed != null && pass.boxing.isBoxed(settled)
        ? SettleCasts.forced(settled, unboxed)
        : settled;
  }

  Expr invoke(Expr.Invoke invoke) {
    FunctionShape shape = pass.types.shapeOf(invoke.callee().type());
    List<Expr> operands = new ArrayList<>(List.of(pass.settle(invoke.callee(), Context.EXACT)));
    for (Expr argument : invoke.arguments()) {
      operands.add(
          pass.settle(argument, shape.boxesParameters() ? Context.STORED : Context.PASSED));
    }
    return Typed.withOperands(invoke, operands);
  }

  Expr library(Expr.LibraryCall call, Context context) {
    LibraryTarget target = call.target();
    List<Expr> arguments = new ArrayList<>();
    boolean evident =
        target == null || !(target.needsTypeArguments() || isTypedThroughLambda(call));
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = call.arguments().get(i);
      Expr settled = target == null ? madeByPass(call, argument) : argument(call, target, i);
      if (target != null
          && target.parameterType(i) instanceof TypeVariable<?> variable
          && !isPinned(variable, target)) {
        evident &= pass.types.of(settled.type()).box().equals(pass.types.of(argument.type()).box());
      }
      arguments.add(settled);
    }
    Expr receiver = call.receiver() == null ? null : receiver(call.receiver());
    int last = arguments.size() - 1;
    boolean inferred =
        (evident || (context.hasTarget() && targetTellsAll(call)))
            && !(last >= 0 && isLoneVariadic(call, last) && isArray(arguments.get(last)));
    List<Type> typeArguments = inferred ? List.of() : call.typeArguments();
    return new Expr.LibraryCall(
        call.span(),
        call.owner(),
        receiver,
        call.name(),
        typeArguments,
        arguments,
        target,
        call.type());
  }

  private static boolean isLoneVariadic(Expr.LibraryCall call, int index) {
    LibraryTarget target = call.target();
    return target != null
        && target.spreads()
        && index == call.arguments().size() - 1
        && index == target.executable().getParameterCount() - 1;
  }

  /** Whether Java would take it for the whole list of arguments: null, or an array of objects. */
  private static boolean mayPassForAll(Expr argument) {
    return argument instanceof Expr.Cast cast
        ? mayPassForAll(cast.operand()) || isArray(cast)
        : isArray(argument) || argument.isNull();
  }

  private static boolean isArray(Expr argument) {
    return argument.type().underlying() instanceof Type.Array array
        && !(array.element().representation() instanceof Primitive);
  }

  /** Whether a parameter such as {@code List<T>} leaves javac no choice for the variable. */
  private static boolean isPinned(TypeVariable<?> variable, LibraryTarget target) {
    return Arrays.stream(target.executable().getGenericParameterTypes())
        .anyMatch(
            type ->
                type instanceof ParameterizedType generic
                    && List.of(generic.getActualTypeArguments()).contains(variable));
  }

  private Expr receiver(Expr receiver) {
    Expr settled = pass.settle(receiver, Context.EXACT);
    boolean unboxed = Boxing.primitiveOf(settled.type()) != null && !pass.boxing.isBoxed(settled);
    return unboxed ? SettleCasts.forced(settled, settled.type().orNull()) : settled;
  }

  /** Whether every type argument shows in the type of the result. */
  private static boolean targetTellsAll(Expr.LibraryCall call) {
    List<Type> shown = new ArrayList<>(List.of(call.type()));
    for (int i = 0; i < shown.size(); i++) {
      shown.get(i).parts().forEach(part -> shown.add(part.current()));
    }
    return call.typeArguments().stream().allMatch(argument -> shown.contains(argument.current()));
  }

  private Expr madeByPass(Expr.LibraryCall call, Expr argument) {
    boolean unboxedBox =
        call.name().equals(Expr.LibraryCall.NEW)
            && call.type().parts().isEmpty()
            && argument.type().representation() instanceof Primitive;
    if (unboxedBox || call.owner() == LongRange.class) {
      return pass.settle(argument, Context.PASSED);
    }
    return pass.settle(argument, call.owner() == Loops.class ? Context.OPERAND : Context.STORED);
  }

  private Expr argument(Expr.LibraryCall call, LibraryTarget target, int index) {
    Expr argument = call.arguments().get(index);
    Class<?> wanted = target.parameterClass(index);
    Method functional = argument instanceof Expr.Lambda ? Members.functionalMethod(wanted) : null;
    if (functional != null) {
      return lambda((Expr.Lambda) argument, functional, target);
    } else if (isLoneVariadic(call, index) && mayPassForAll(argument)) {
      return oneOfMany(argument, wanted);
    }
    return isContested(target, index)
        ? contested(call, target, index)
        : pass.settle(argument, contextOf(call, target, index));
  }

  private Expr lambda(Expr.Lambda lambda, Method functional, LibraryTarget target) {
    Class<?>[] given = functional.getParameterTypes();
    // javac infers type arguments from what a lambda returns.
    boolean infers =
        target.executable().getTypeParameters().length > 0
            || target.executable() instanceof Constructor;
    Context boxed = infers ? Context.EXACT : Context.STORED;
    Context result = functional.getReturnType().isPrimitive() ? Context.ASSIGNED : boxed;
    return pass.lambda(lambda, each -> !given[each].isPrimitive(), result);
  }

  /** The only element of a variable-length list, which Java must not take for the list. */
  private Expr oneOfMany(Expr argument, Class<?> wanted) {
    Type type = argument.type() == Type.Special.NULL ? Type.of(wanted) : argument.type();
    Expr settled = pass.settle(argument, Context.OPERAND);
    return isArray(argument) && !(settled instanceof Expr.Literal)
        ? settled
        : SettleCasts.forced(settled, type);
  }

  /** Whether another overload could take this argument, were its type left to Java. */
  private static boolean isContested(LibraryTarget target, int index) {
    Class<?> wanted = target.parameterClass(index);
    return target.rivals().stream()
        .map(rival -> rival.getParameterTypes()[Math.min(index, rival.getParameterCount() - 1)])
        .anyMatch(theirs -> theirs != wanted && (!wanted.isPrimitive() || takesNumbers(theirs)));
  }

  private static Context contextOf(Expr.LibraryCall call, LibraryTarget target, int index) {
    Class<?> wanted = target.parameterClass(index);
    var declared = target.parameterType(index);
    if (call.arguments().get(index).type() instanceof Type.Callable
        && declared instanceof TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?>
        && call.receiver() != null) {
      return Context.STORED; // The receiver's type gives a lambda its own.
    } else if (wanted.isPrimitive()) {
      return Context.PASSED;
    }
    boolean inferredFrom = !(declared instanceof Class<?>) && !call.typeArguments().isEmpty();
    return inferredFrom || wanted == Object.class ? Context.OPERAND : Context.STORED;
  }

  private Expr contested(Expr.LibraryCall call, LibraryTarget target, int index) {
    Expr argument = call.arguments().get(index);
    Class<?> wanted = target.parameterClass(index);
    var declared = target.parameterType(index);
    if (argument.isNull() && (declared instanceof Class<?> || pass.isObject(argument.type()))) {
      return SettleCasts.forced(argument, Type.of(wanted));
    }
    Class<?> owner = target.executable().getDeclaringClass();

    if (PRINTERS.contains(owner)
        && !call.name().equals("write")
        && !argument.type().equals(Type.STRING)) {
      return pass.settle(argument, Context.OPERAND);
    }
    if (owner == Math.class
        && argument instanceof Expr.Literal
        && widenedByOthers(call, argument, wanted)) {
      return pass.settle(argument, Context.PASSED);
    }
    if (target.spreads() && declared instanceof TypeVariable<?>) {
      return pass.settle(
          argument, argument instanceof Expr.Literal ? Context.EXACT : Context.OPERAND);
    }
    boolean mayStayBoxed =
        Type.of(wanted) == Boxing.primitiveOf(argument.type())
            && target.rivals().stream().allMatch(rival -> differsOnlyInNumbers(rival, target));
    return exact(argument, wanted.isPrimitive() && !mayStayBoxed);
  }

  /** Whether javac learns its type only after choosing an overload, so that it fits them all. */
  private static boolean isTypedThroughLambda(Expr.LibraryCall call) {
    return call.target() != null
        && call.target().executable() instanceof Method method
        && method.getGenericReturnType() instanceof TypeVariable<?> result
        && result.getGenericDeclaration().equals(method)
        && call.arguments().stream()
            .anyMatch(
                each ->
                    each instanceof Expr.LibraryCall inner
                        && hasGenericResult(inner)
                        && Trees.anyExpr(each, Expr.Lambda.class::isInstance));
  }

  private static boolean hasGenericResult(Expr.LibraryCall call) {
    return call.target() != null
        && call.target().executable() instanceof Method method
        && method.getGenericReturnType() instanceof ParameterizedType;
  }

  /** Whether Java chooses between the two alike, with a boxed argument or without. */
  private static boolean differsOnlyInNumbers(Executable rival, LibraryTarget target) {
    Class<?>[] ours = target.executable().getParameterTypes();
    Class<?>[] theirs = rival.getParameterTypes();
    boolean alike = !rival.isVarArgs() && !target.spreads();
    for (int i = 0; alike && i < ours.length; i++) {
      alike =
          ours[i] == theirs[i]
              || (ours[i].isPrimitive() && (theirs[i].isPrimitive() || !takesNumbers(theirs[i])));
    }
    return alike;
  }

  private static boolean takesNumbers(Class<?> parameter) {
    return parameter.isPrimitive()
        || parameter.isArray()
        || Arrays.stream(Primitive.values())
            .anyMatch(each -> parameter.isAssignableFrom(each.box()));
  }

  /** Whether the first argument already chooses the overload, as in {@code Math.max(total, 0)}. */
  private static boolean widenedByOthers(Expr.LibraryCall call, Expr argument, Class<?> wanted) {
    return (call.name().equals("max") || call.name().equals("min"))
        && call.arguments().stream()
            .anyMatch(
                other ->
                    other != argument
                        && !(other instanceof Expr.Literal)
                        && other.type() == Type.of(wanted));
  }
}
