package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.isLongTuple;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Formats;
import dev.loopwright.runtime.elevenl.Strings;
import dev.loopwright.runtime.elevenl.Values;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns values into text. */
public final class Texts {
  private Texts() {}

  public static Expr concat(ExprBuilder code, List<Expr> values) {
    List<Expr> parts = values.stream().filter(value -> !"".equals(value.literalText())).toList();
    if (parts.size() < 2) {
      return parts.isEmpty() ? code.literal("") : string(code, parts.get(0));
    }
    List<Expr> texts =
        parts.stream()
            .map(part -> printable(code, part))
            .map(
                part ->
                    part.type().equals(STRING) ? part : code.call(String.class, "valueOf", part))
            .toList();
    return code.site().typed(Exprs.chain(code.span(), Operator.ADD, texts));
  }

  /** The value as a String. */
  public static Expr string(ExprBuilder code, Expr value) {
    if (value instanceof Expr.Literal literal && literal.value() instanceof Character c) {
      return code.literal(c.toString());
    }
    Expr printable = printable(code, value);
    if (printable.type().equals(STRING)) {
      return printable;
    }
    return printable.type().representation() instanceof Type.Primitive
        ? code.call(String.class, "valueOf", printable)
        : code.method(printable, "toString");
  }

  /** The value itself if Java prints it as 11l does, and otherwise its text. */
  public static Expr printable(ExprBuilder code, Expr value) {
    Type type = value.type();
    if (type == VOID || type.withoutNull() instanceof Type.Callable) {
      throw new Rejection(
          value.span(), type == VOID ? Message.NOTHING_TO_PRINT : Message.FUNCTION_PRINTED);
    } else if (type == Type.Special.NULL) {
      return code.literal("N");
    } else if (type.equals(UINT64)) {
      return code.site().typed(Unsigned.textOfLong(value));
    } else if (isLongTuple(type)) {
      Expr items =
          code.call(Elements.class, "join", Numerics.signed(code, value), code.literal(", "));
      return concat(code, List.of(code.literal("("), items, code.literal(")")));
    }
    if (Exceptions.isBuiltIn(type)) {
      return Exceptions.detail(code, value);
    }
    UserType user = code.users().of(type);
    if (user != null && user.isEnum()) {
      return Enums.number(code, user, value);
    }
    Conformance.requireText(code, type);
    return printsAlike(type)
        ? value
        : code.call(Values.class, "text", Numerics.signed(code, value));
  }

  private static boolean printsAlike(Type type) {
    if (type == BOOL || Numerics.isFloating(type) || type.equals(UINT64) || isSet(type)) {
      return false;
    } else if (type instanceof Type.OrNull || type.is(Map.Entry.class) || type.is(Deque.class)) {
      return false;
    }
    return contents(type).stream().allMatch(Texts::printsAlike);
  }

  /** A literal of one character as a Char; anything else as it is. */
  public static Expr charIfSingle(ExprBuilder code, Expr value) {
    String known = value.literalText();
    return known != null && known.length() == 1 ? code.literal(known.charAt(0)) : value;
  }

  public static Expr toChar(ExprBuilder code, Expr text) {
    Expr value = charIfSingle(code, text);
    if (value.type() == CHAR) {
      return value;
    } else if (value.literalText() != null) {
      throw new Rejection(text.span(), Message.CHAR_LENGTH);
    } else if (value instanceof Expr.Conditional choice) {
      return code.conditional(
          choice.condition(), toChar(code, choice.then()), toChar(code, choice.otherwise()));
    } else if (value.isCallOf(String.class, "valueOf")
        && ExprBuilder.arguments(value).get(0).type() == CHAR) {
      return ExprBuilder.arguments(value).get(0);
    }
    return code.call(Strings.class, "toChar", value);
  }

  /** The method {@code format}. If no field has a width or decimals, it is a concatenation. */
  public static Expr format(ExprBuilder code, Expr template, List<Expr> values) {
    String known = template.literalText();
    if (known != null && !Pattern.compile("#(#|<|\\.?\\d)").matcher(known).find()) {
      String[] between = known.split("#\\.", -1);
      if (between.length != values.size() + 1) {
        throw code.reject(Message.FORMAT_FIELD_COUNT, between.length - 1, values.size());
      }
      List<Expr> parts = new ArrayList<>(List.of(code.literal(between[0])));
      for (int i = 0; i < values.size(); i++) {
        parts.add(values.get(i));
        parts.add(code.literal(between[i + 1]));
      }
      return concat(code, parts);
    }
    List<Expr> arguments = new ArrayList<>(List.of(template));
    for (Expr value : values) {
      Expr printable = printable(code, value);
      boolean asText = printable.isCallOf(Values.class, "text");
      arguments.add(asText ? ExprBuilder.arguments(printable).get(0) : printable);
    }
    return code.call(Formats.class, "format", arguments);
  }
}
