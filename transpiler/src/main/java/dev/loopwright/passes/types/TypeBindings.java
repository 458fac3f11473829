package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.source.Span;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the type variables of one library call stand for. */
final class TypeBindings {
  private final Typing typing;
  private final Map<TypeVariable<?>, Type> values = new HashMap<>();

  /** The variables that only values have spoken for, and that may still widen. */
  private final Set<TypeVariable<?>> loose = new HashSet<>();

  /** The variables that javac will infer as we do, from the arguments alone. */
  private final Set<TypeVariable<?>> evident = new HashSet<>();

  private final List<Type[]> toUnify = new ArrayList<>();

  TypeBindings(Typing typing) {
    this.typing = typing;
  }

  Map<TypeVariable<?>, Type> all() {
    return values;
  }

  void fix(TypeVariable<?> variable, Type type) {
    values.put(variable, type);
  }

  void suggest(TypeVariable<?> variable, Type type) {
    values.putIfAbsent(variable, type);
  }

  /** A variable that nothing has bound is learnt from later uses. */
  Type valueOf(TypeVariable<?> variable, Span call) {
    return values.computeIfAbsent(
        variable, unbound -> typing.open(call, "type " + unbound.getName(), OpenType.Kind.ELEMENT));
  }

  /** Grows the open types that the chosen overload needs to be the same. */
  void commit() {
    for (Type[] pair : toUnify) {
      typing.lattice.unify(pair[0], pair[1]);
    }
    toUnify.clear();
  }

  boolean accepts(java.lang.reflect.Type parameter, Expr argument) {
    if (parameter instanceof TypeVariable<?> variable) {
      Type value = values.get(variable);
      if (value != null && !loose.contains(variable)) {
        if (value.current().equals(argument.type()) && argument.type() != Type.Special.NULL) {
          evident.add(variable);
        }
        return argument.type() == Type.Special.NULL || typing.conversions.converts(argument, value);
      }
    }
    return learn(parameter, argument.type());
  }

  /** Whether a value of this type can be passed for the parameter. */
  boolean learn(java.lang.reflect.Type parameter, Type type) {
    if (parameter instanceof TypeVariable<?> variable) {
      Type before = values.get(variable);
      Type joined = before == null ? type : typing.lattice.join(Lattice.settled(before), type);
      if (joined != null) {
        values.put(variable, joined);
        loose.add(variable);
        if (type != Type.Special.NULL && joined.equals(type)) {
          evident.add(variable);
        }
      }
      return joined != null;
    }
    if (type == Type.Special.NULL || parameter == Object.class) {
      return true;
    }
    Class<?> erased = Supertypes.erasure(parameter);
    if (erased.isArray()) {
      return learnOfArray(parameter, erased, type);
    }
    Type.Library view = Supertypes.viewAs(type, erased);
    if (view != null && parameter instanceof ParameterizedType generic) {
      for (int i = 0; i < view.arguments().size(); i++) {
        if (!matches(generic.getActualTypeArguments()[i], view.arguments().get(i))) {
          return false;
        }
      }
    }
    return view != null;
  }

  private boolean learnOfArray(java.lang.reflect.Type parameter, Class<?> erased, Type type) {
    java.lang.reflect.Type component =
        parameter instanceof GenericArrayType array
            ? array.getGenericComponentType()
            : erased.getComponentType();
    if (!(type.underlying() instanceof Type.Array array)) {
      return false;
    }
    Type element = array.element().current().representation();
    if (element instanceof Type.Primitive || erased.getComponentType().isPrimitive()) {
      return element.equals(Type.of(erased.getComponentType()));
    }
    return component instanceof TypeVariable<?>
        ? matches(component, array.element())
        : learn(component, element);
  }

  /** Whether a type argument fits the one that the parameter declares. */
  private boolean matches(java.lang.reflect.Type declared, Type actual) {
    java.lang.reflect.Type bound = Supertypes.boundOf(declared);
    boolean wild = declared instanceof WildcardType;
    if (bound instanceof TypeVariable<?> variable) {
      Type value = values.get(variable);
      if (value == null || typing.lattice.canUnify(value, actual)) {
        values.putIfAbsent(variable, actual);
        toUnify.add(new Type[] {value == null ? actual : value, actual});
        loose.remove(variable);
        evident.add(variable);
        return true;
      }
      Type narrow = Lattice.settled(actual).withoutNull();
      if (wild && value.current().equals(Type.DYNAMIC)) {
        typing.lattice.escape(narrow);
        return true;
      }
      return wild && typing.conversions.isSubtype(narrow, Lattice.settled(value).withoutNull());
    }
    if (wild) {
      return bound == Object.class || learn(bound, Typing.known(actual));
    }
    if (bound instanceof ParameterizedType) {
      Type known = Typing.known(actual);
      return known.underlying().is(Supertypes.erasure(bound)) && learn(bound, known);
    }
    Type wanted = Supertypes.argumentFrom(bound, values);
    if (actual instanceof OpenType && typing.lattice.canUnify(actual, wanted)) {
      // What is only read as this type must not be fixed to it before anything else is known.
      Typing.known(actual);
      toUnify.add(new Type[] {actual, wanted});
      return true;
    }
    return actual.underlying().equals(wanted);
  }

  boolean hasUnbound(java.lang.reflect.Type type) {
    return type instanceof TypeVariable<?> variable && !values.containsKey(variable);
  }

  boolean areWithinBounds(List<TypeVariable<?>> variables) {
    for (TypeVariable<?> variable : variables) {
      Type value = values.get(variable);
      java.lang.reflect.Type bound = variable.getBounds()[0];
      // A bound such as `L extends List<T>` also tells what T is.
      if (value != null && bound != Object.class && !learn(bound, Typing.known(value))) {
        return false;
      }
    }
    return true;
  }

  boolean areEvident(List<TypeVariable<?>> variables) {
    return evident.containsAll(variables);
  }
}
