package dev.loopwright.dialect.nougaro.rules;

import static dev.loopwright.dialect.nougaro.rules.Types.INTS;
import static dev.loopwright.dialect.nougaro.rules.Types.NUMBER;
import static dev.loopwright.dialect.nougaro.rules.Types.UNDEFINED;
import static dev.loopwright.dialect.nougaro.rules.Types.isInt;
import static dev.loopwright.dialect.nougaro.rules.Types.isList;
import static dev.loopwright.dialect.nougaro.rules.Types.isNumber;
import static dev.loopwright.dialect.nougaro.rules.Types.perhapsUndefined;
import static dev.loopwright.dialect.nougaro.rules.Types.whenAssigned;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.dialect.nougaro.idioms.NougaroIdioms;
import dev.loopwright.dialect.nougaro.idioms.StringOperations;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How Nougaro's types join and convert. An int never turns into a float unasked, since the two
 * print differently: what holds both is a {@link Number}.
 */
public final class NougaroTypeRules implements TypeRules, Idioms.Provider {
  private boolean mayHavePairs = true;

  @Override
  public boolean choosesWidths() {
    return true;
  }

  @Override
  public Idioms idioms() {
    return new NougaroIdioms(mayHavePairs);
  }

  @Override
  public void specialise(Program program) {
    PlainClasses.run(program);
    mayHavePairs = StringOperations.mayHavePairs(program);
  }

  @Override
  public Type join(Type left, Type right) {
    if (left.equals(right)) {
      return left;
    } else if (left.equals(UNDEFINED) || right.equals(UNDEFINED)) {
      Type other = left.equals(UNDEFINED) ? right : left;
      return whenAssigned(other) != null ? other : perhapsUndefined(other);
    } else if (whenAssigned(left) != null || whenAssigned(right) != null) {
      return perhapsUndefined(
          join(
              Objects.requireNonNullElse(whenAssigned(left), left),
              Objects.requireNonNullElse(whenAssigned(right), right)));
    } else if (left.isNullable() || right.isNullable()) {
      return Objects.requireNonNull(joinNullable(left, right));
    } else if (isInt(left) && isInt(right)) {
      return INTS.get(Math.max(INTS.indexOf(left), INTS.indexOf(right)));
    } else if (isNumber(left) && isNumber(right)) {
      return NUMBER;
    } else if (isList(left) && isList(right)) {
      return left;
    }
    return Objects.requireNonNullElse(left.commonBase(right), Type.DYNAMIC);
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    Type type = value.type();
    Span span = value.span();
    Type assigned = whenAssigned(target);
    if (target == Primitive.BOOLEAN) {
      return Coerce.truth(value);
    } else if (type instanceof Type.Callable signature && target.equals(Type.DYNAMIC)) {
      return FunctionValues.of(site, value, signature);
    } else if (isInt(type) && isInt(target) && INTS.indexOf(type) < INTS.indexOf(target)) {
      return target == Primitive.LONG ? Coerce.index(value) : Coerce.whole(value);
    } else if (type == Primitive.BOOLEAN && target.equals(NUMBER)) {
      return Coerce.index(value);
    } else if (assigned != null && type.equals(UNDEFINED)) {
      return Exprs.defaultValue(span, target);
    } else if (whenAssigned(type) != null && (assigned != null || target.equals(Type.DYNAMIC))) {
      Expr absent = assigned == null ? Presence.undefined(span) : Exprs.nullValue(span);
      return Exprs.cast(
          convertIfPresent(site, value, assigned == null ? target : assigned, absent), target);
    } else if (assigned != null) {
      return Exprs.cast(site.convert(site.convert(value, assigned), assigned.orNull()), target);
    } else if (target instanceof Type.OrNull
        && isInt(type.withoutNull())
        && !type.withoutNull().equals(target.withoutNull())
        && (isInt(target.withoutNull()) || type.withoutNull() == Primitive.BOOLEAN)) {
      return type instanceof Type.OrNull
          ? convertIfPresent(site, value, target.withoutNull(), Exprs.nullValue(span))
          : site.convert(site.convert(value, target.withoutNull()), target);
    }
    return null;
  }

  private static Expr convertIfPresent(Site site, Expr value, Type target, Expr absent) {
    Span span = value.span();
    Type present =
        Objects.requireNonNullElse(whenAssigned(value.type()), value.type().withoutNull());
    Expr held = site.once(value, "value");
    Expr converted = site.convert(site.typed(Exprs.cast(held, present)), target);
    return Exprs.conditional(span, Exprs.isNull(held), absent, converted);
  }

  @Override
  public String describe(Type type) {
    if (isInt(type)) {
      return "int";
    } else if (type == Primitive.DOUBLE) {
      return "float";
    } else if (type.equals(NUMBER)) {
      return "number";
    } else if (type.equals(Type.STRING)) {
      return "str";
    } else if (isList(type)) {
      return "list";
    } else if (type instanceof Type.User user) {
      return user.declaration().name();
    } else if (type instanceof Type.OrNull) {
      return describe(type.withoutNull()) + " or None";
    }
    return type == Type.Special.NULL ? "None" : type.is(Func.class) ? "func" : "any value";
  }

  @Override
  public Type fallback() {
    return Type.DYNAMIC;
  }
}
