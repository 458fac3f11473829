package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.MATCH;

import dev.loopwright.ast.Expr;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.runtime.elevenl.Regexes;
import org.jspecify.annotations.Nullable;

/** The methods of a regular expression and of a match. */
final class RegexMethods {
  private RegexMethods() {}

  static @Nullable Expr patternMethod(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "search", "match" ->
          code.cast(
              code.call(Regexes.class, call.name(), call.value(0), call.string(1)), MATCH.orNull());
      case "find_strings" -> code.call(Regexes.class, "findStrings", call.value(0), call.string(1));
      case "find_matches" -> code.call(Regexes.class, "findMatches", call.value(0), call.string(1));
      default -> null;
    };
  }

  static @Nullable Expr matchMethod(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "group" ->
          code.call(Regexes.class, "group", call.value(0), call.optional(1, "group", 0));
      case "start", "end" -> code.method(call.value(0), call.name(), call.optional(1, "group", 0));
      default -> null;
    };
  }
}
