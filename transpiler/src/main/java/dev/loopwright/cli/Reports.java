package dev.loopwright.cli;

import static java.util.stream.Collectors.joining;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Help;
import dev.loopwright.api.Location;
import dev.loopwright.api.Result;
import dev.loopwright.compile.TooLargeException;
import dev.loopwright.support.Escapes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Diagnostics as people and as editors read them. */
final class Reports {
  private static final String JSON_OBJECT =
      "  {\"file\": %s, \"line\": %d, \"column\": %d, \"endLine\": %d, \"endColumn\": %d,"
          + " \"severity\": \"%s\", \"message\": %s, \"notes\": [%s],"
          + " \"kind\": \"%s\", \"edit\": %s}";
  private static final String JSON_EDIT =
      "{\"line\": %d, \"column\": %d, \"endLine\": %d, \"endColumn\": %d, \"text\": %s}";

  private Reports() {}

  static String asText(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(diagnostic.render());
    }
    return text.toString();
  }

  /** The last resort for a program that the transpiler could not cut down to the JVM's sizes. */
  static String tooLarge(Result result, TooLargeException refusal) {
    String place =
        result
            .translation()
            .flatMap(java -> java.sourceMap().originOf(refusal.javaLine()))
            .map(Location::toString)
            .orElse(result.source().name());
    return place + ": error: this is too large to compile; divide it into smaller parts\n";
  }

  static String asJson(Batch batch) {
    Map<Diagnostic, Help> help = new HashMap<>();
    for (Result result : batch.programs()) {
      result.diagnostics().forEach(each -> help.put(each, result.help(each)));
    }
    List<Diagnostic> diagnostics = batch.diagnostics();
    return diagnostics.isEmpty()
        ? "[]\n"
        : diagnostics.stream()
            .map(each -> asJson(each, Objects.requireNonNull(help.get(each))))
            .collect(joining(",\n", "[\n", "\n]\n"));
  }

  private static String asJson(Diagnostic diagnostic, Help help) {
    Location at = diagnostic.location();
    return String.format(
        Locale.ROOT,
        JSON_OBJECT,
        Escapes.json(at.source().name()),
        at.line(),
        at.column(),
        at.endLine(),
        at.endColumn(),
        diagnostic.severity(),
        Escapes.json(diagnostic.message()),
        diagnostic.notes().stream().map(Escapes::json).collect(joining(", ")),
        help.kind(),
        help.edit().map(Reports::asJson).orElse("null"));
  }

  private static String asJson(Help.Edit edit) {
    Location at = edit.location();
    return String.format(
        Locale.ROOT,
        JSON_EDIT,
        at.line(),
        at.column(),
        at.endLine(),
        at.endColumn(),
        Escapes.json(edit.text()));
  }
}
