package dev.loopwright.serve;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Location;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Transpiler;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.explain.Explanation;
import dev.loopwright.launch.Binary;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text in the editor, with what it is translated by. */
record Draft(String name, String text, Options options) {
  private static final int MOST_MARKS = 5_000;

  Result translate(boolean toRun) {
    return new Transpiler(options.withOnlyRun(toRun).withStandalone(true).withHelpers(false))
        .transpile(Source.ofText(name, text));
  }

  /** Its colours, its diagnostics and, if it has no error, its Java and notes. */
  Map<String, Object> describe(Dialect dialect) {
    Result result = translate(false);
    Map<String, Object> reply = new HashMap<>();
    reply.put("marks", Explanation.highlight(dialect, text).stream().limit(MOST_MARKS).toList());
    reply.put(
        "problems",
        result.diagnostics().stream().map(each -> describe(each, result.source())).toList());
    result
        .translation()
        .ifPresent(
            java -> {
              Explanation explanation = new Explanation(result.source(), java, options);
              reply.putAll(
                  Map.of(
                      "java",
                      explanation.javaMarkup(),
                      "javaText",
                      java.text(),
                      "notes",
                      explanation.notesMarkup()));
            });
    return reply;
  }

  private static Object describe(Diagnostic diagnostic, SourceText own) {
    Location at = diagnostic.location();
    boolean isHere = at.source() == own && at.line() > 0;
    return Map.of(
        "severity",
        diagnostic.severity(),
        "message",
        diagnostic.message(),
        "fixes",
        diagnostic.notes(),
        "place",
        isHere ? "Line " + at.line() : at,
        "range",
        isHere ? List.of(at.line(), at.column(), at.endLine(), at.endColumn()) : List.of());
  }

  /** Writes what {@link #read} reads. */
  void write(DataOutput out) throws IOException {
    String includePath =
        options.includePath().stream().map(Path::toString).collect(Collectors.joining("\0"));
    for (String each :
        List.of(
            name,
            text,
            options.dialect().orElseThrow(),
            includePath,
            options.encoding().map(Charset::name).orElse(""))) {
      Binary.writeText(out, each);
    }
    out.writeBoolean(options.int64());
  }

  static Draft read(DataInput in) throws IOException {
    String name = Binary.readText(in);
    String text = Binary.readText(in);
    Options options =
        Options.defaults()
            .withDialect(Binary.readText(in))
            .withIncludePath(
                Stream.of(Binary.readText(in).split("\0"))
                    .filter(each -> !each.isEmpty())
                    .map(Path::of)
                    .toList());
    String encoding = Binary.readText(in);
    return new Draft(
        name,
        text,
        (encoding.isEmpty() ? options : options.withEncoding(Charset.forName(encoding)))
            .withInt64(in.readBoolean()));
  }
}
