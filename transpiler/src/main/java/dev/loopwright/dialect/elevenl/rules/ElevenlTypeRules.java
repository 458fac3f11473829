package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.EMPTY;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.itemNames;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.withParts;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.idioms.ElevenlIdioms;
import dev.loopwright.dialect.elevenl.model.TypeNames;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Elements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conversions that 11l makes without being asked, and the type that two values share. */
public final class ElevenlTypeRules implements TypeRules, Idioms.Provider {
  private final UserTypes users;
  private final TypeNames names;

  public ElevenlTypeRules(UserTypes users, TypeNames names) {
    this.users = users;
    this.names = names;
  }

  @Override
  public String describe(Type type) {
    return names.describe(type);
  }

  @Override
  public ValueSemantics values() {
    return new ElevenlValues(users);
  }

  @Override
  public Idioms idioms() {
    return new ElevenlIdioms();
  }

  @Override
  public Type fallback() {
    return INT;
  }

  @Override
  public @Nullable Type join(Type left, Type right) {
    if (left.equals(right) || right == Type.Special.UNKNOWN) {
      return left;
    } else if (left == Type.Special.UNKNOWN) {
      return right;
    } else if (left == VOID || right == VOID) {
      return null;
    } else if (left.isNullable() || right.isNullable()) {
      return joinNullable(left, right);
    } else if (Numerics.isNumber(left) && Numerics.isNumber(right)) {
      return Numerics.wider(left, right);
    } else if (isText(left) && isText(right)) {
      return STRING;
    } else if ((isText(left) && hasConversion(right, STRING))
        || (isText(right) && hasConversion(left, STRING))) {
      return STRING;
    } else if (Set.of(left, right).equals(Set.of(STRING, array(CHAR)))) {
      return array(CHAR);
    } else if (isRecordFor(left, right) || isRecordFor(right, left)) {
      return isTuple(left) ? right : left;
    } else if (left instanceof Type.User && right instanceof Type.User) {
      return left.commonBase(right);
    } else if (left instanceof Type.Callable && right instanceof Type.Callable) {
      return left.parts().size() == right.parts().size() ? left : null;
    } else if (left.equals(EMPTY) || right.equals(EMPTY)) {
      Type other = left.equals(EMPTY) ? right : left;
      return isList(other) ? other : null;
    }
    return sameKind(left, right) ? joinContents(left, right) : null;
  }

  private @Nullable Type joinContents(Type left, Type right) {
    List<Type> parts = new ArrayList<>();
    for (int i = 0; i < contents(left).size(); i++) {
      Type part = join(contents(left).get(i), contents(right).get(i));
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return withParts(itemNames(left).isEmpty() && isTuple(left) ? right : left, parts);
  }

  private static boolean sameKind(Type left, Type right) {
    if (isTuple(left) && isTuple(right)) {
      return items(left).size() == items(right).size();
    } else if (isList(left) && isList(right)) {
      return left.is(Deque.class) == right.is(Deque.class);
    }
    return (isSet(left) && isSet(right)) || (isDict(left) && isDict(right));
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    ExprBuilder code = new ExprBuilder(site, users);
    Type source = value.type();
    if (target instanceof Type.OrNull) {
      return toNullable(code, value, target);
    } else if (hasConversion(source, target)) {
      return code.convert(
          Objects.requireNonNull(Calling.overloaded(code, describe(target), value)), target);
    } else if (target == BOOL) {
      return truth(code, value);
    } else if (source == Type.Special.NULL) {
      boolean holdsNull = target instanceof Type.User || target instanceof Type.Callable;
      return holdsNull ? Exprs.defaultValue(value.span(), target) : null;
    } else if (source instanceof Type.OrNull) {
      Expr present = code.present(value);
      return site.converts(present, target) ? code.convert(present, target) : null;
    } else if (Numerics.isNumber(target)) {
      Expr number = Enums.asNumber(code, value);
      return Numerics.isNumber(number.type()) ? Numerics.convert(code, number, target) : null;
    } else if (isText(source) && isText(target)) {
      return target == CHAR ? Texts.toChar(code, value) : Texts.string(code, value);
    } else if (source.equals(array(CHAR)) && target.equals(STRING)) {
      return code.call(Elements.class, "join", value, code.literal(""));
    } else if (source.equals(EMPTY) && !contents(target).isEmpty() && !isTuple(target)) {
      return Defaults.of(code, target);
    } else if (isRecordFor(target, source)) {
      UserType record = Objects.requireNonNull(users.of(target));
      return Tuples.withItems(
          code,
          value,
          items ->
              Calling.of(
                  record.constructors().get(0),
                  code,
                  null,
                  items,
                  Collections.nCopies(items.size(), "")));
    } else if (isRecordFor(source, target)) {
      return code.convert(Tuples.viewOf(code, value), target);
    } else if ((source.equals(RANGE) && isList(target))
        || (source.equals(STRING) && target.equals(array(CHAR)))) {
      return code.convert(Sequences.asList(code, value), target);
    }
    return sameKind(source, target) && fits(code, source, target)
        ? convertContents(code, value, target)
        : null;
  }

  /** Whether the first type extends a tuple that has as many items as the second. */
  private boolean isRecordFor(Type record, Type tuple) {
    UserType user = users.of(record);
    return user != null && isTuple(tuple) && user.items().size() == items(tuple).size();
  }

  /** Whether a type of the program has a method such as {@code F String()} for the target. */
  private boolean hasConversion(Type source, Type target) {
    UserType user = users.of(source);
    Signature method =
        user == null || target instanceof Type.User ? null : user.method(describe(target), 0);
    return method != null && method.takes(0);
  }

  private static @Nullable Expr toNullable(ExprBuilder code, Expr value, Type target) {
    Type wanted = target.withoutNull();
    if (value.type() == Type.Special.NULL || !converts(code, value.type().withoutNull(), wanted)) {
      return null;
    }
    if (!(value.type() instanceof Type.OrNull) || wanted instanceof Type.User) {
      return code.cast(code.convert(value, wanted), target);
    }
    Expr none = Exprs.nullValue(code.span());
    return code.let(
        value,
        "value",
        held ->
            code.conditional(
                code.binary(Operator.EQUAL, held, none), none, code.convert(held, wanted)));
  }

  private static @Nullable Expr truth(ExprBuilder code, Expr value) {
    Type type = value.type();
    if (type instanceof Type.OrNull
        || code.users().isShared(type)
        || type instanceof Type.Callable) {
      return code.binary(Operator.NOT_EQUAL, value, Exprs.nullValue(code.span()));
    } else if (type == Type.Special.NULL) {
      return code.literal(false);
    } else if (type.equals(STRING) || isList(type) || isSet(type) || isDict(type)) {
      return code.unary(Operator.NOT, code.method(value, "isEmpty"));
    }
    Expr number = Enums.asNumber(code, value);
    return Numerics.isNumber(number.type()) ? Numerics.convert(code, number, BOOL) : null;
  }

  private static boolean fits(ExprBuilder code, Type source, Type target) {
    for (int i = 0; i < contents(source).size(); i++) {
      if (!converts(code, contents(source).get(i), contents(target).get(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean converts(ExprBuilder code, Type source, Type target) {
    Variable sample = Variable.declared(code.span(), "sample", source);
    return code.site().converts(new Expr.Read(code.span(), sample, source), target);
  }

  private static Expr convertContents(ExprBuilder code, Expr value, Type target) {
    Type source = value.type();
    List<Type> wanted = contents(target);
    if (isTuple(source)) {
      return Tuples.convert(code, value, target);
    } else if (contents(source).equals(wanted)
        && !target.is(DefaultDict.class)
        && !source.is(DefaultDict.class)) {
      return code.cast(value, target);
    } else if (isList(source) && !source.is(Deque.class)) {
      return code.cast(Sequences.convertElements(code, value, wanted.get(0)), target);
    }
    Expr elements = Sequences.convertElements(code, Sequences.asList(code, value), element(target));
    return Containers.collect(code, elements, target);
  }
}
