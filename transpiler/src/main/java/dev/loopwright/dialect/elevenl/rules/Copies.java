package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;
import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Values;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Copies its operand if something could tell the copy from the original.
 *
 * @param whole whether the value itself must be a new one
 * @param parts whether what it contains must be
 * @param lasts whether the original is still in use afterwards
 */
public record Copies(BooleanSupplier whole, BooleanSupplier parts, BooleanSupplier lasts)
    implements Meaning {
  @Override
  public Expr apply(Code code) {
    Expr value = code.site().operand(0, code.site().expected());
    Type type = value.type().withoutNull();
    boolean needed =
        canChange(code, type)
            && (whole.getAsBoolean() || (hasChangingParts(code, type) && parts.getAsBoolean()));
    boolean grows = growsWhenRead(type) && lasts.getAsBoolean();
    return (needed || grows) && !isEmpty(value) ? copy(code, value) : value;
  }

  private static boolean isEmpty(Expr value) {
    Expr made = value instanceof Expr.Cast cast ? cast.operand().withoutAlias() : value;
    return made instanceof Expr.LibraryCall call
        && (call.name().equals(Expr.LibraryCall.NEW) || call.name().equals("empty"));
  }

  /** An untyped operand, without the copy that may have been put around it. */
  public static Expr original(Expr operand) {
    return Form.of(operand) instanceof Copies ? Form.operands(operand).get(0) : operand;
  }

  private static boolean growsWhenRead(Type type) {
    return type.is(DefaultDict.class) || contents(type).stream().anyMatch(Copies::growsWhenRead);
  }

  /** Whether the Java object for a value of this type can change. */
  public static boolean canChange(Code code, Type declared) {
    Type type = declared.withoutNull();
    UserType user = code.users().of(type);
    if (user != null) {
      return !user.isEnum() && !user.isShared();
    }
    return isTuple(type) ? hasChangingParts(code, type) : !contents(type).isEmpty();
  }

  private static boolean hasChangingParts(Code code, Type type) {
    return contents(type).stream().anyMatch(part -> canChange(code, part));
  }

  public static Expr copy(Code code, Expr value) {
    Type type = value.type();
    if (!canChange(code, type)) {
      return value;
    }
    Conformance.requireCopy(code, type);
    boolean hasMethod = !unboxedSuffix(type).isEmpty() || isDict(type) || type instanceof Type.User;
    if (hasMethod) {
      return code.cast(code.method(value, "copy"), type);
    }
    boolean flat = type.is(List.class) && !hasChangingParts(code, type);
    return code.cast(
        flat ? code.call(Lists.class, "copyOf", value) : code.call(Values.class, "copy", value),
        type);
  }
}
