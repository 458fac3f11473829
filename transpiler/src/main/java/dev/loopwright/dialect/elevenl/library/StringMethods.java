package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.MATCH;
import static dev.loopwright.dialect.elevenl.model.Types.PATTERN;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.isText;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Membership;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.runtime.elevenl.Bytes;
import dev.loopwright.runtime.elevenl.Edits;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Regexes;
import dev.loopwright.runtime.elevenl.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of String and Char. A Char also has those of a String. */
final class StringMethods {
  private StringMethods() {}

  /** The method that the call names, or null if it is none of these. */
  static @Nullable Expr method(Call call) {
    ExprBuilder code = call.code();
    Expr onChar = call.value(0).type() == CHAR ? charMethod(call) : null;
    if (onChar != null) {
      return onChar;
    }
    Expr text = call.string(0);
    String name = call.name();
    return switch (name) {
      case "format" -> Texts.format(code, text, call.rest(1));
      case "is_digit" -> code.call(Strings.class, "isDigit", text);
      case "is_alpha" -> code.call(Strings.class, "isAlpha", text);
      case "is_lowercase" -> code.call(Strings.class, "isLowercase", text);
      case "is_uppercase" -> code.call(Strings.class, "isUppercase", text);
      case "is_space" -> code.call(Strings.class, "isSpace", text);
      case "lowercase" -> code.call(Text.class, "toLower", text);
      case "uppercase" -> code.call(Text.class, "toUpper", text);
      case "capitalize" -> code.call(Strings.class, name, text);
      case "starts_with" -> affix(call, text, "startsWith");
      case "ends_with" -> affix(call, text, "endsWith");
      case "count" -> code.call(Strings.class, name, text, call.string(1));
      case "find" -> find(call, text);
      case "findi" ->
          call.has(2, "start")
              ? code.method(text, "indexOf", call.string(1), call.optional(2, "start", 0))
              : code.method(text, "indexOf", call.string(1));
      case "index" ->
          code.call(Strings.class, name, text, call.string(1), call.optional(2, "start", 0));
      case "rfind" -> {
        Expr start = call.optional(2, "start", Integer.MAX_VALUE);
        yield code.cast(code.call(Strings.class, name, text, call.string(1), start), INT.orNull());
      }
      case "rfindi" ->
          call.count() == 2
              ? code.method(text, "lastIndexOf", call.string(1))
              : code.call(
                  Strings.class,
                  name,
                  text,
                  call.string(1),
                  call.optional(2, "start", 0),
                  call.optional(3, "end", Integer.MAX_VALUE));
      case "replace" -> replace(call, text);
      case "zfill" -> code.call(Strings.class, name, text, call.integer(1));
      case "ljust" -> pad(call, text, Text.class, "padRight");
      case "rjust" -> pad(call, text, Text.class, "padLeft");
      case "center" -> pad(call, text, Strings.class, name);
      case "ltrim", "rtrim", "trim" -> trim(call, text);
      case "split" -> split(call, text);
      case "split_py", "split_sg" -> code.call(Strings.class, "words", text);
      case "encode" -> {
        call.ignore(1, "encoding");
        yield code.cast(code.call(Bytes.class, name, text), array(BYTE));
      }
      case "insert" ->
          change(call, code.call(Strings.class, name, text, call.integer(1), call.string(2)));
      case "append" -> change(call, Texts.concat(code, List.of(text, call.value(1))));
      case "next_permutation" -> permute(call);
      case "clear", "drop" -> change(call, code.literal(""));
      default -> null;
    };
  }

  private static @Nullable Expr charMethod(Call call) {
    String method =
        switch (call.name()) {
          case "is_digit" -> "isDigit";
          case "is_alpha" -> "isLetter";
          case "is_lowercase" -> "isLowerCase";
          case "is_uppercase" -> "isUpperCase";
          case "is_space" -> "isWhitespace";
          case "is_surrogate" -> "isSurrogate";
          case "lowercase" -> "toLowerCase";
          case "uppercase" -> "toUpperCase";
          default -> null;
        };
    Class<?> owner = call.name().equals("is_digit") ? Strings.class : Character.class;
    return method == null ? null : call.code().call(owner, method, call.value(0));
  }

  private static Expr change(Call call, Expr changed) {
    ExprBuilder code = call.code();
    return code.after(List.of(Place.store(code, call.untyped(0), changed)), code.nothing());
  }

  private static Expr permute(Call call) {
    ExprBuilder code = call.code();
    return code.let(
        call.list(0),
        "characters",
        characters -> {
          Expr joined = code.call(Elements.class, "join", characters, code.literal(""));
          return code.let(
              code.call(Edits.class, "nextPermutation", characters),
              "permuted",
              permuted ->
                  code.after(List.of(Place.store(code, call.untyped(0), joined)), permuted));
        });
  }

  /** An argument that is one string or a collection of them, as an array of strings. */
  private static Expr choices(Call call, int position) {
    ExprBuilder code = call.code();
    Expr value = call.value(position);
    return isText(value.type())
        ? Sequences.literal(code, List.of(value), STRING)
        : Sequences.convertElements(code, call.list(position), STRING);
  }

  private static boolean isOneText(Call call) {
    return isText(call.value(1).type());
  }

  private static Expr affix(Call call, Expr text, String method) {
    return isOneText(call)
        ? call.code().method(text, method, call.string(1))
        : call.code().call(Strings.class, method, text, choices(call, 1));
  }

  private static Expr find(Call call, Expr text) {
    ExprBuilder code = call.code();
    Expr wanted = isOneText(call) ? call.string(1) : choices(call, 1);
    Expr found =
        isOneText(call) && !call.has(2, "start")
            ? code.call(Strings.class, "find", text, wanted)
            : code.call(Strings.class, "find", text, wanted, call.optional(2, "start", 0));
    return code.cast(found, INT.orNull());
  }

  private static Expr replace(Call call, Expr text) {
    ExprBuilder code = call.code();
    if (!call.value(1).type().equals(PATTERN)) {
      return code.method(text, "replace", call.string(1), call.string(2));
    } else if (!(call.untyped(2) instanceof Expr.Lambda) && isText(call.value(2).type())) {
      return code.call(Regexes.class, "replace", text, call.value(1), call.string(2));
    }
    Expr function = Lambdas.over(code, call.untyped(2), List.of(MATCH), STRING);
    return code.call(Regexes.class, "replaceWith", text, call.value(1), function);
  }

  private static Expr trim(Call call, Expr text) {
    ExprBuilder code = call.code();
    boolean limited = !call.name().equals("trim") && call.has(2, "limit");
    if (limited) {
      Expr limit = call.optional(2, "limit", Integer.MAX_VALUE);
      return code.call(Strings.class, call.name(), text, choices(call, 1), limit);
    }
    Expr parts = isOneText(call) ? call.string(1) : choices(call, 1);
    return code.call(Strings.class, call.name(), text, parts);
  }

  private static Expr pad(Call call, Expr text, Class<?> owner, String method) {
    return call.has(2, "fillchar")
        ? call.code().call(owner, method, text, call.integer(1), call.optional(2, "fillchar", " "))
        : call.code().call(owner, method, text, call.integer(1));
  }

  private static Expr split(Call call, Expr text) {
    ExprBuilder code = call.code();
    if (call.value(1).type().equals(PATTERN)) {
      return code.call(Regexes.class, "split", text, call.value(1));
    } else if (call.has("req")) {
      return code.let(
          code.call(Text.class, "split", text, call.string(1)),
          "fields",
          fields -> {
            Expr count = Member.length(code, fields);
            Expr allowed = Membership.matches(code, count, call.untyped(2, "req"));
            return code.after(List.of(code.call(Builtins.class, "check", allowed)), fields);
          });
    } else if (isOneText(call) && !call.has(2, "limit") && !call.has(3, "group_delimiters")) {
      return code.call(Text.class, "split", text, call.string(1));
    }
    Expr limit = call.optional(2, "limit", 0);
    Expr group = call.optional(3, "group_delimiters", false);
    if (isOneText(call) && !call.has(2, "limit") && Boolean.TRUE.equals(Constants.valueOf(group))) {
      return code.call(Strings.class, "words", text, call.string(1));
    }
    return code.call(Strings.class, "split", text, choices(call, 1), limit, group);
  }
}
