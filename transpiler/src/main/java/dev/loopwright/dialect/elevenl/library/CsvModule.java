package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.FILE;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.element;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.runtime.elevenl.Csv;
import dev.loopwright.runtime.elevenl.CsvWriter;
import dev.loopwright.runtime.elevenl.TextFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The module {@code csv}. */
final class CsvModule {
  private CsvModule() {}

  static @Nullable Expr function(Call call) {
    return switch (call.name()) {
      case "csv:read" -> afterHeader(call, rowsOfFile(call));
      case "csv:read_str" ->
          afterHeader(
              call,
              call.code()
                  .call(
                      Csv.class, "parse", call.as(0, "file_contents", STRING), delimiter(call, 1)));
      case "csv:Writer" -> writer(call);
      default -> null;
    };
  }

  private static Expr rowsOfFile(Call call) {
    ExprBuilder code = call.code();
    Expr source = source(call);
    return source.type().equals(FILE)
        ? code.call(Csv.class, "parse", code.method(source, "read"), delimiter(call, 1))
        : code.call(
            Csv.class,
            "read",
            code.convert(source, STRING),
            call.optional(1, "encoding", "utf-8"),
            delimiter(call, 2));
  }

  /** The first row is a header, unless the call says otherwise. */
  private static Expr afterHeader(Call call, Expr rows) {
    ExprBuilder code = call.code();
    if (call.gives(Integer.MAX_VALUE, "header")) {
      Expr header = call.untyped(Integer.MAX_VALUE, "header");
      return code.let(
          rows,
          "rows",
          all ->
              code.after(
                  List.of(Place.store(code, header, code.call(Csv.class, "header", all))),
                  withoutHeader(code, all)));
    }
    Expr skips = call.optional(Integer.MAX_VALUE, "skip_first_row", true);
    if (skips instanceof Expr.Literal known) {
      return Boolean.TRUE.equals(known.value()) ? withoutHeader(code, rows) : rows;
    }
    return code.let(rows, "rows", all -> code.conditional(skips, withoutHeader(code, all), all));
  }

  private static Expr withoutHeader(ExprBuilder code, Expr rows) {
    return code.call(Csv.class, "withoutHeader", rows);
  }

  private static Expr writer(Call call) {
    ExprBuilder code = call.code();
    Expr target = source(call);
    return target.type().equals(FILE)
        ? code.construct(CsvWriter.class, target, code.literal("utf-8"), delimiter(call, 1))
        : code.construct(
            CsvWriter.class,
            code.call(TextFile.class, "create", code.convert(target, STRING)),
            call.optional(1, "encoding", "utf-8"),
            delimiter(call, 2));
  }

  private static Expr source(Call call) {
    return call.value(0, call.has("file") ? "file" : "file_name");
  }

  private static Expr delimiter(Call call, int position) {
    return call.has(position, "delimiter")
        ? call.as(position, "delimiter", CHAR)
        : call.code().literal(',');
  }

  static @Nullable Expr writerMethod(Call call) {
    ExprBuilder code = call.code();
    if (!call.name().equals("write_row")) {
      return null;
    }
    Expr row = Tuples.viewOf(code, call.value(1, "row"));
    Expr texts;
    if (Types.isTuple(row.type())) {
      texts = Sequences.asList(code, Tuples.map(code, row, item -> Texts.string(code, item)));
    } else {
      Expr list = Sequences.asList(code, row);
      Type item = element(list.type());
      texts =
          item.equals(STRING)
              ? list
              : Sequences.map(
                  code,
                  list,
                  Lambdas.of(
                      code,
                      "item",
                      item,
                      STRING,
                      inner -> Texts.string(inner, inner.site().operand(0))));
    }
    return code.method(call.value(0), "writeRow", texts);
  }
}
