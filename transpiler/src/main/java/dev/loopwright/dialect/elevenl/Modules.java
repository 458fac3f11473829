package dev.loopwright.dialect.elevenl;

import static dev.loopwright.dialect.elevenl.Types.BIG;
import static dev.loopwright.dialect.elevenl.Types.BYTE;
import static dev.loopwright.dialect.elevenl.Types.CHAR;
import static dev.loopwright.dialect.elevenl.Types.FILE;
import static dev.loopwright.dialect.elevenl.Types.INT;
import static dev.loopwright.dialect.elevenl.Types.LONG;
import static dev.loopwright.dialect.elevenl.Types.MATCH;
import static dev.loopwright.dialect.elevenl.Types.PATTERN;
import static dev.loopwright.dialect.elevenl.Types.RANGE;
import static dev.loopwright.dialect.elevenl.Types.STRING;
import static dev.loopwright.dialect.elevenl.Types.array;
import static dev.loopwright.dialect.elevenl.Types.element;
import static dev.loopwright.dialect.elevenl.Types.isList;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.runtime.elevenl.Bytes;
import dev.loopwright.runtime.elevenl.Heap;
import dev.loopwright.runtime.elevenl.Numbers;
import dev.loopwright.runtime.elevenl.Randoms;
import dev.loopwright.runtime.elevenl.Regexes;
import dev.loopwright.runtime.elevenl.Sorting;
import dev.loopwright.runtime.elevenl.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in modules, and the methods of files, regular expressions and integers. */
final class Modules {
  private Modules() {}

  /** The function or constant that the call names, or null. */
  static @Nullable Expr function(Call call) {
    Code code = call.code();
    return switch (call.name()) {
      case "math:pi" -> code.constant(Math.class, "PI");
      case "math:e" -> code.constant(Math.class, "E");
      case ":stdin", ":stdout", ":stderr" -> code.call(TextFile.class, call.name().substring(1));
      case "time:perf_counter" -> code.call(Builtins.class, "perfCounter");
      case "re:" -> code.call(Regexes.class, "compile", call.string(0));
      case "random:" -> random(call);
      case "random:seed" -> code.call(Randoms.class, "seed", call.integer(0));
      case "random:shuffle" ->
          call.value(0).type().equals(STRING)
              ? Assignments.store(
                  code, call.untyped(0), code.call(Randoms.class, "shuffled", call.value(0)))
              : code.call(Randoms.class, "shuffle", changedList(call));
      case "random:choice" ->
          code.cast(code.call(Randoms.class, "choice", call.list(0)), element(call.list(0).type()));
      case "random:sample" ->
          Sequences.keepingType(code, call.list(0), Randoms.class, "sample", call.integer(1));
      case "bits:length" -> bitLength(code, MathFunctions.integer(call, 0));
      case "bits:popcount" -> bitCount(code, MathFunctions.integer(call, 0));
      case "bisect:left" -> bisect(call, "bisectLeft");
      case "bisect:right" -> bisect(call, "bisectRight");
      case "minheap:push", "minheap:pop", "minheap:heapify" -> heap(call, "MIN");
      case "maxheap:push", "maxheap:pop", "maxheap:heapify" -> heap(call, "MAX");
      default -> null;
    };
  }

  private static Expr changedList(Call call) {
    if (!isList(call.value(0).type())) {
      throw call.wrongArgument(0, "an array");
    }
    return call.value(0);
  }

  private static Expr random(Call call) {
    Code code = call.code();
    if (call.count() == 0) {
      return code.call(Randoms.class, "fraction");
    }
    if (Form.of(call.untyped(0)) instanceof RangeForm range) {
      RangeForm.Bounds bounds = range.bounds(code, Form.operands(call.untyped(0)));
      Expr end = bounds.end();
      if (end != null && Numerics.isFloating(bounds.type())) {
        return code.call(Randoms.class, "between", bounds.first(), end);
      }
      Expr chosen = code.call(Randoms.class, "choice", range.asRange(code, bounds));
      return bounds.type() == CHAR ? code.cast(chosen, CHAR) : chosen;
    }
    return call.value(0).type().equals(RANGE)
        ? code.call(Randoms.class, "choice", call.value(0))
        : code.call(Randoms.class, "below", MathFunctions.number(call, 0));
  }

  static Expr bitLength(Code code, Expr number) {
    return number.type().equals(BIG)
        ? code.method(number, "bitLength")
        : code.call(Numbers.class, "bitLength", number);
  }

  private static Expr bitCount(Code code, Expr number) {
    Type kept = number.type().representation();
    return kept.equals(BIG)
        ? code.method(number, "bitCount")
        : code.call(kept == INT ? Integer.class : Long.class, "bitCount", number);
  }

  private static Expr bisect(Call call, String method) {
    Type element = element(call.list(0).type());
    Conformance.requireOrder(call.code(), element);
    List<Expr> arguments = new ArrayList<>(List.of(call.list(0), call.as(1, element)));
    if (call.has(2, "lo") || call.has(3, "hi")) {
      arguments.add(call.optional(2, "lo", 0));
      arguments.add(call.optional(3, "hi", Integer.MAX_VALUE));
    }
    return call.code().call(Sorting.class, method, arguments);
  }

  private static Expr heap(Call call, String order) {
    Code code = call.code();
    Expr heap = code.constant(Heap.class, order);
    Expr list = changedList(call);
    Type element = element(list.type());
    Conformance.requireOrder(code, element);
    return switch (call.name().substring("minheap:".length())) {
      case "push" -> code.method(heap, "push", list, call.as(1, element));
      case "pop" -> code.cast(code.method(heap, "pop", list), element);
      default -> code.method(heap, "heapify", list);
    };
  }

  /** The front end has made the words WRITE and APPEND into the older spelling of the mode. */
  static Expr openFile(Call call) {
    Code code = call.code();
    String mode = call.count() > 1 ? call.value(1).literalText() : "r";
    if (mode == null) {
      throw call.wrongArgument(1, "WRITE or APPEND");
    }
    call.ignore(2, "encoding");
    if (call.has("append")) {
      return code.conditional(
          call.named("append"),
          code.call(TextFile.class, "append", call.string(0)),
          code.call(TextFile.class, "create", call.string(0)));
    }
    boolean writes = mode.startsWith("w") || call.name().equals("FileWr");
    String method = mode.startsWith("a") ? "append" : writes ? "create" : "open";
    return code.call(TextFile.class, method, call.string(0));
  }

  /** A method of a file, a regular expression, a match or an integer; null if there is none. */
  static @Nullable Expr method(Call call) {
    Type type = call.value(0).type();
    if (type.equals(FILE)) {
      return fileMethod(call);
    } else if (type.equals(PATTERN) || type.equals(MATCH)) {
      return type.equals(PATTERN) ? patternMethod(call) : matchMethod(call);
    }
    return Numerics.isInteger(type) ? integerMethod(call) : null;
  }

  private static @Nullable Expr fileMethod(Call call) {
    Code code = call.code();
    Expr file = call.value(0);
    return switch (call.name()) {
      case "read" -> {
        if (call.count() > 1 && !Objects.equals(Numerics.literalValue(call.value(1)), 1L)) {
          throw code.reject("`read` reads everything, or with the argument 1 a single character");
        }
        yield code.method(file, call.count() > 1 ? "readChar" : "read");
      }
      case "read_line" -> code.method(file, "readLine", call.optional(1, "keep_newline", false));
      case "read_lines" -> code.method(file, "readLines", call.optional(1, "keep_newline", false));
      case "read_bytes" ->
          code.cast(
              call.has(1, "at_most")
                  ? code.method(file, "readBytes", call.optional(1, "at_most", 0))
                  : code.method(file, "readBytes"),
              array(BYTE));
      case "write" -> {
        Expr text = Texts.string(code, call.value(1));
        yield file.isCallOf(TextFile.class, "stdout")
            ? Exprs.output(code.span(), "print", Texts.printable(code, call.value(1)))
            : code.method(file, "write", text);
      }
      case "write_bytes" -> code.method(file, "writeBytes", call.as(1, array(BYTE)));
      case "at_eof" -> code.method(file, "atEnd");
      case "tell" -> code.method(file, "position");
      case "get_file_size" -> code.method(file, "size");
      case "seek" -> code.method(file, "seek", call.integer(1));
      case "flush", "close" -> code.method(file, "flush");
      default -> null;
    };
  }

  private static @Nullable Expr patternMethod(Call call) {
    Code code = call.code();
    return switch (call.name()) {
      case "search", "match" ->
          code.cast(
              code.call(Regexes.class, call.name(), call.value(0), call.string(1)), MATCH.orNull());
      case "find_strings" -> code.call(Regexes.class, "findStrings", call.value(0), call.string(1));
      case "find_matches" -> code.call(Regexes.class, "findMatches", call.value(0), call.string(1));
      default -> null;
    };
  }

  private static @Nullable Expr matchMethod(Call call) {
    Code code = call.code();
    return switch (call.name()) {
      case "group" ->
          code.call(Regexes.class, "group", call.value(0), call.optional(1, "group", 0));
      case "start", "end" -> code.method(call.value(0), call.name(), call.optional(1, "group", 0));
      default -> null;
    };
  }

  private static @Nullable Expr integerMethod(Call call) {
    Code code = call.code();
    Expr number = call.value(0);
    return switch (call.name()) {
      case "to_bytes" -> bytesOf(code, number);
      case "bit" -> {
        Expr shifted = Arithmetic.apply(code, ">>", number, call.integer(1));
        yield Arithmetic.apply(code, "[&]", shifted, code.literal(1));
      }
      case "bits" -> {
        Expr places = RangeForm.places(code, call.untyped(1));
        yield code.convert(
            code.call(Numbers.class, "bits", call.as(0, LONG), places), number.type());
      }
      default -> null;
    };
  }

  static Expr bytesOf(Code code, Expr number) {
    int size = Limits.size(number.type());
    Expr bytes =
        code.call(Bytes.class, "fromNumber", code.convert(number, LONG), code.literal(size));
    return code.cast(bytes, array(BYTE));
  }
}
