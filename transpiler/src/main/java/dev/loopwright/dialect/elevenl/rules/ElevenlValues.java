package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.runtime.elevenl.Copyable;
import dev.loopwright.runtime.elevenl.Values;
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
}
