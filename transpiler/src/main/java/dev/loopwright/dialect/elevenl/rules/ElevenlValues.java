package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.Copyable;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.runtime.elevenl.Sets;
import dev.loopwright.runtime.elevenl.Values;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arrays, dictionaries, sets and most objects are values. */
record ElevenlValues(UserTypes users) implements ValueSemantics {
  @Override
  public boolean isCopied(TypeDeclaration type) {
    UserType user = users.of(type.type());
    return user != null && !user.isEnum() && !user.isShared();
  }

  @Override
  public Class<?> copyable() {
    return Copyable.class;
  }

  @Override
  public Expr deepCopy(Expr value) {
    Type type = value.type();
    boolean mayBeNull =
        type.isNullable()
            || (value instanceof Expr.Cast cast && cast.operand().type().isNullable());
    boolean hasMethod =
        !RuntimeTypes.unboxedSuffix(type).isEmpty()
            || Types.isDict(type)
            || type instanceof Type.User;
    return hasMethod && !mayBeNull
        ? Typed.callMethod(value, "copy", type)
        : Typed.callStatic(value.span(), Values.class, "copy", type, value);
  }

  @Override
  public @Nullable Expr copiedBy(Expr.LibraryCall call) {
    return call.isCallOf(Values.class, "copy") ? call.arguments().get(0) : null;
  }

  @Override
  public @Nullable Class<?> javaInterface(Type container) {
    List<Type> parts = container.parts();
    if (container.is(Deque.class)) {
      return ContainerKind.isContainer(parts.get(0)) ? null : List.class;
    } else if (parts.isEmpty() || Ordering.holdsUnsigned(parts.get(0))) {
      return null;
    } else if (container.is(DefaultDict.class)) {
      return parts.get(1) instanceof Type.Primitive ? Map.class : null;
    }
    return container.is(NavigableSet.class)
        ? Set.class
        : container.is(Dict.class) ? Map.class : null;
  }

  @Override
  public Expr adopt(Expr value, Type container) {
    Span span = value.span();
    if (!Types.isDict(container)) {
      return Typed.callStatic(
          span, container.is(Deque.class) ? Deque.class : Sets.class, "copyOf", container, value);
    }
    Expr dict =
        Typed.callStatic(
            span, Dict.class, "from", new Type.Library(Dict.class, container.parts()), value);
    return container.is(DefaultDict.class)
        ? Typed.callStatic(
            span,
            DefaultDict.class,
            "copyOf",
            container,
            dict,
            Exprs.defaultValue(span, container.parts().get(1)))
        : dict;
  }
}
