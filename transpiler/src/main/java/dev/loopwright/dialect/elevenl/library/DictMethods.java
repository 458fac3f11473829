package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Coalescing;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.runtime.elevenl.Dict;
import org.jspecify.annotations.Nullable;

/** The methods of Dict and DefaultDict. */
final class DictMethods {
  private DictMethods() {}

  static @Nullable Expr method(Call call) {
    ExprBuilder code = call.code();
    Expr dict = call.value(0);
    Type value = part(dict.type(), 1);
    return switch (call.name()) {
      case "keys" -> Sequences.collect(code, code.method(dict, "keySet"), part(dict.type(), 0));
      case "values" -> Sequences.collect(code, code.method(dict, "values"), value);
      case "items" -> call.list(0);
      case "find", "get" -> lookUp(call, dict, value);
      case "set_default" ->
          code.cast(code.method(dict, "setDefault", key(call), call.as(2, value)), value);
      case "pop" -> code.cast(code.method(dict, "pop", key(call)), value);
      case "update" ->
          code.method(dict, "putAll", call.as(1, Type.of(Dict.class, part(dict.type(), 0), value)));
      case "clear", "drop" -> code.method(dict, "clear");
      default -> null;
    };
  }

  private static Expr key(Call call) {
    return Index.key(call.code(), call.value(0), call.value(1));
  }

  private static Expr lookUp(Call call, Expr dict, Type value) {
    ExprBuilder code = call.code();
    if (!call.gives(2, "default")) {
      return code.cast(code.method(dict, "get", key(call)), value.orNull());
    }
    Expr otherwise = call.value(2, "default");
    if (value == CHAR && Texts.charIfSingle(code, otherwise).type().equals(STRING)) {
      Expr found = code.cast(code.method(dict, "get", key(call)), value.orNull());
      return Coalescing.of(code, found, otherwise);
    }
    Expr fallback = code.convert(otherwise, value);
    return code.cast(code.method(dict, "getOrDefault", key(call), fallback), value);
  }
}
