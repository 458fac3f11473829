package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Type;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One library method or constructor, tried against the arguments of one call. */
final class Overload {
  /** Java's three attempts at overload resolution. */
  enum Phase {
    STRICT,
    BOXING,
    SPREADING
  }

  private final Typing typing;
  private final Expr.LibraryCall call;
  private final Executable member;
  private final LibraryTarget target;
  private final Phase phase;
  private final @Nullable Expr receiver;
  private final List<Expr> arguments;
  private final List<TypeVariable<?>> ownVariables;
  private TypeBindings bindings;

  /**
   * @param arguments typed, except for lambdas
   */
  Overload(
      Typing typing,
      Expr.LibraryCall call,
      Executable member,
      Phase phase,
      @Nullable Expr receiver,
      List<Expr> arguments) {
    this.typing = typing;
    this.call = call;
    this.member = member;
    this.target = new LibraryTarget(member, phase == Phase.SPREADING, List.of(), false);
    this.phase = phase;
    this.receiver = receiver;
    this.arguments = arguments;
    TypeVariable<?>[] variables =
        member instanceof Constructor<?>
            ? member.getDeclaringClass().getTypeParameters()
            : member.getTypeParameters();
    this.ownVariables = List.of(variables);
    this.bindings = new TypeBindings(typing);
  }

  boolean isApplicable(@Nullable Type expected) {
    if (phase == Phase.SPREADING
        ? !member.isVarArgs()
        : member.getParameterCount() != arguments.size()) {
      return false;
    }
    // A null in last place is one element, never the array of them all.
    boolean endsWithNull =
        !arguments.isEmpty() && arguments.get(arguments.size() - 1).type() == Type.Special.NULL;
    if ((member.isVarArgs() && phase != Phase.SPREADING && endsWithNull) || !fits(null)) {
      return false;
    }
    if (expected != null && !ownVariables.isEmpty() && call.typeArguments().isEmpty()) {
      TypeBindings withoutHint = bindings;
      if (!fits(expected)) {
        bindings = withoutHint;
      }
    }
    return true;
  }

  private boolean fits(@Nullable Type expected) {
    bindings = new TypeBindings(typing);
    Type.Library view =
        receiver == null ? null : Supertypes.viewAs(receiver.type(), member.getDeclaringClass());
    if (view != null) {
      Supertypes.argumentsOf(view).forEach(bindings::fix);
    }
    for (int i = 0; i < Math.min(call.typeArguments().size(), ownVariables.size()); i++) {
      bindings.fix(ownVariables.get(i), call.typeArguments().get(i));
    }
    if (expected != null) {
      hint(expected.withoutNull());
    }
    // What fixes a type variable goes first, so that plain values are converted to it.
    for (boolean plain : new boolean[] {false, true}) {
      for (int i = 0; i < arguments.size(); i++) {
        if (target.parameterType(i) instanceof TypeVariable<?> == plain && !fitsArgument(i)) {
          return false;
        }
      }
    }
    return bindings.areWithinBounds(ownVariables);
  }

  /** Takes type arguments from the type that the result is wanted as. */
  private void hint(Type expected) {
    Map<TypeVariable<?>, Type> markers = new HashMap<>();
    for (TypeVariable<?> variable : ownVariables) {
      markers.put(variable, new Type.Alias(variable.getName(), Type.DYNAMIC));
    }
    if (expected instanceof Type.Library wanted
        && resultWith(markers) instanceof Type.Library result) {
      Type.Library view = Supertypes.viewAs(result, wanted.javaClass());
      for (int i = 0;
          view != null && i < Math.min(view.arguments().size(), wanted.arguments().size());
          i++) {
        for (TypeVariable<?> variable : ownVariables) {
          if (view.arguments().get(i).equals(markers.get(variable))) {
            bindings.suggest(variable, wanted.arguments().get(i));
          }
        }
      }
    }
  }

  private boolean fitsArgument(int index) {
    Expr argument = arguments.get(index);
    Class<?> wanted = target.parameterClass(index);
    Type type = argument.type().representation();
    if (isFunction(argument)) {
      Method functional = Members.functionalMethod(wanted);
      if (functional != null) {
        return functional.getParameterCount() == arity(argument);
      }
      if (type == Type.Special.UNTYPED) {
        return wanted == Object.class;
      }
    }
    if (type == Type.Primitive.VOID) {
      return false;
    }
    if (wanted.isPrimitive()) {
      return (type instanceof Type.Primitive || phase != Phase.STRICT)
          && type.withoutNull() instanceof Type.Primitive primitive
          && primitive.widensTo((Type.Primitive) Type.of(wanted));
    }
    return !(type instanceof Type.Primitive && phase == Phase.STRICT)
        && bindings.accepts(target.parameterType(index), argument);
  }

  private static boolean isFunction(Expr argument) {
    return argument instanceof Expr.Lambda || argument.type().underlying() instanceof Type.Callable;
  }

  private static int arity(Expr function) {
    return function instanceof Expr.Lambda lambda
        ? lambda.parameters().size()
        : function.type().underlying().parts().size() - 1;
  }

  boolean isMoreSpecificThan(Overload other) {
    for (int i = 0; i < arguments.size(); i++) {
      Class<?> own = target.parameterClass(i);
      Class<?> theirs = other.target.parameterClass(i);
      boolean narrower =
          (own.isPrimitive() && theirs.isPrimitive())
              ? ((Type.Primitive) Type.of(own)).widensTo((Type.Primitive) Type.of(theirs))
              : own.isPrimitive() || theirs.isAssignableFrom(own);
      if (!narrower) {
        return false;
      }
    }
    return true;
  }

  Expr typedCall(List<Executable> candidates) {
    bindings.commit();
    List<Expr> typed = new ArrayList<>(arguments);
    for (int i = 0; i < typed.size(); i++) {
      Method functional =
          isFunction(typed.get(i)) ? Members.functionalMethod(target.parameterClass(i)) : null;
      if (functional != null) {
        typed.set(i, function(typed.get(i), target.parameterType(i), functional));
      } else if (typed.get(i).type() == Type.Special.UNTYPED) {
        typed.set(i, typing.exprs.value(typed.get(i)));
        bindings.accepts(target.parameterType(i), typed.get(i));
      }
    }
    List<Type> typeArguments = new ArrayList<>();
    for (TypeVariable<?> variable : ownVariables) {
      typeArguments.add(bindings.valueOf(variable, call.span()));
    }
    for (int i = 0; i < typed.size(); i++) {
      if (target.parameterType(i) instanceof TypeVariable<?> variable) {
        typed.set(i, stored(typed.get(i), bindings.valueOf(variable, call.span())));
      }
    }
    List<Executable> rivals = new ArrayList<>(candidates);
    rivals.remove(member);
    LibraryTarget chosen =
        new LibraryTarget(member, target.spreads(), rivals, !bindings.areEvident(ownVariables));
    boolean opensConstructor = receiver != null && member instanceof Constructor<?>;
    Type result = opensConstructor ? Type.Primitive.VOID : Typing.known(resultWith(bindings.all()));
    return new Expr.LibraryCall(
        call.span(), call.owner(), receiver, call.name(), typeArguments, typed, chosen, result);
  }

  private Expr stored(Expr argument, Type type) {
    if (argument.type() == Type.Special.NULL && !typing.conversions.converts(argument, type)) {
      return argument;
    }
    return ExprTyper.arriving(typing.conversions.convert(argument, type));
  }

  private Type resultWith(Map<TypeVariable<?>, Type> values) {
    if (member instanceof Method method) {
      return Supertypes.from(method.getGenericReturnType(), values);
    }
    List<Type> typeArguments = new ArrayList<>();
    for (TypeVariable<?> variable : ownVariables) {
      typeArguments.add(values.getOrDefault(variable, Type.DYNAMIC));
    }
    return new Type.Library(member.getDeclaringClass(), typeArguments);
  }

  /** Types a lambda or a function value as the functional interface that takes it. */
  private Expr function(Expr argument, java.lang.reflect.Type parameter, Method functional) {
    List<Type> given = new ArrayList<>();
    for (java.lang.reflect.Type each : functional.getGenericParameterTypes()) {
      java.lang.reflect.Type declared = within(parameter, each);
      given.add(
          declared instanceof TypeVariable<?> variable
              ? bindings.valueOf(variable, call.span())
              : Supertypes.argumentFrom(declared, bindings.all()));
    }
    java.lang.reflect.Type result = within(parameter, functional.getGenericReturnType());
    boolean open = bindings.hasUnbound(result) || result instanceof ParameterizedType;
    Type wanted = open ? null : Supertypes.argumentFrom(result, bindings.all());
    Expr typed =
        argument instanceof Expr.Lambda lambda && lambda.type() == Type.Special.UNTYPED
            ? typing.functions.lambda(lambda, given, wanted)
            : Objects.requireNonNull(typing.functions.adapted(argument, given, wanted));
    if (open) {
      Type yielded = Typing.known(((Type.Callable) typed.type()).result());
      if (yielded == Type.Primitive.VOID || !bindings.learn(result, yielded)) {
        throw typing.mismatch(call.span(), call.name(), List.of(typed));
      }
      bindings.commit();
    }
    return typed;
  }

  /** A type of a functional method, in terms of the parameter that has its interface. */
  private static java.lang.reflect.Type within(
      java.lang.reflect.Type parameter, java.lang.reflect.Type type) {
    if (type instanceof TypeVariable<?> && parameter instanceof ParameterizedType generic) {
      // UnaryOperator and BinaryOperator inherit their method, with their one argument throughout.
      int index = List.of(Supertypes.erasure(generic).getTypeParameters()).indexOf(type);
      return Supertypes.boundOf(generic.getActualTypeArguments()[Math.max(index, 0)]);
    }
    return type;
  }
}
