package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.FRACTION;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.elementOrNull;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.Numerals;
import dev.loopwright.runtime.elevenl.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field of an object, an item of a tuple by name, or a built-in member such as {@code len}. */
public record Member(String name) implements Place {
  @Override
  public Expr read(ExprBuilder code, List<Expr> operands) {
    Expr owner = code.value(operands.get(0));
    Type type = owner.type();
    UserType user = code.users().of(type);
    if (user != null) {
      Variable field = user.field(name);
      if (field != null) {
        return code.site().typed(Exprs.field(code.span(), owner, field));
      }
      Signature method = user.method(name, 0);
      if (method != null) {
        return Calling.of(method, code, owner, List.of(), List.of());
      }
    } else if (isTuple(type) && Tuples.indexOf(type, name) >= 0) {
      return Tuples.item(code, owner, Tuples.indexOf(type, name));
    }
    Expr builtIn =
        user == null || Tuples.isRecord(code, type)
            ? builtIn(code, Tuples.viewOf(code, owner), name)
            : null;
    if (builtIn == null) {
      throw MemberNames.missing(code, owner, "member", name);
    }
    return builtIn;
  }

  /** The member that 11l itself gives a value, or null. */
  public static @Nullable Expr builtIn(ExprBuilder code, Expr owner, String name) {
    Type type = owner.type();
    boolean sized = elementOrNull(type) != null || isTuple(type);
    return switch (name) {
      case "len" -> sized ? length(code, owner) : null;
      case "empty" -> sized ? isEmpty(code, owner) : null;
      case "last" -> sized ? last(code, owner) : null;
      case "code" -> isText(type) ? code.cast(Texts.toChar(code, owner), INT) : null;
      case "value", "message", "key" ->
          Exceptions.isBuiltIn(type) ? Exceptions.detail(code, owner) : null;
      case "index" ->
          type.is(IndexOutOfBoundsException.class)
              ? code.call(Numerals.class, "parseInt", Exceptions.detail(code, owner))
              : null;
      case "seconds" -> type.equals(Types.TIME_DELTA) ? code.method(owner, name) : null;
      case "real", "imag" -> type.equals(COMPLEX) ? code.method(owner, name) : null;
      case "numerator", "denominator" -> type.equals(FRACTION) ? code.method(owner, name) : null;
      default -> null;
    };
  }

  public static Expr length(ExprBuilder code, Expr owner) {
    if (isTuple(owner.type())) {
      Expr size = code.literal(items(owner.type()).size());
      return owner.isSimple() ? size : code.after(List.of(owner), size);
    }
    return isText(owner.type())
        ? code.method(Texts.string(code, owner), "length")
        : code.method(owner, "size");
  }

  private static Expr isEmpty(ExprBuilder code, Expr owner) {
    Type type = owner.type();
    return type.equals(RANGE) || type == CHAR || isTuple(type)
        ? code.binary(Operator.EQUAL, length(code, owner), code.literal(0))
        : code.method(owner, "isEmpty");
  }

  private static Expr last(ExprBuilder code, Expr owner) {
    if (isText(owner.type())) {
      return code.call(Strings.class, "last", Texts.string(code, owner));
    }
    Expr list = Sequences.asList(code, owner);
    return code.cast(code.call(Lists.class, "last", list), element(list.type()));
  }

  @Override
  public Expr write(ExprBuilder code, List<Expr> operands, Expr value) {
    Expr owner = code.value(operands.get(0));
    Type type = owner.type();
    Expr current = read(code, List.of(owner));
    if (current instanceof Expr.Field) {
      return Exprs.assign(code.span(), current, value);
    }
    Expr index;
    if (isTuple(type) && Tuples.indexOf(type, name) >= 0) {
      index = code.literal(Tuples.indexOf(type, name));
    } else if (name.equals("last") && !(type instanceof Type.User)) {
      index = NumberArithmetic.offset(code, length(code, owner), -1);
    } else if (name.equals("code") && type == CHAR) {
      return Place.store(code, operands.get(0), code.cast(code.convert(value, INT), CHAR));
    } else {
      throw code.reject(Message.MEMBER_NOT_ASSIGNABLE, name);
    }
    return new Index(false).write(code, List.of(operands.get(0), index), value);
  }
}
