package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.isText;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.rules.Assignments;
import dev.loopwright.dialect.elevenl.rules.Conformance;
import dev.loopwright.dialect.elevenl.rules.Containers;
import dev.loopwright.dialect.elevenl.rules.Exceptions;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.elevenl.AssertionFailure;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Formats;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in functions for input, output and text. */
final class GeneralFunctions {
  private GeneralFunctions() {}

  /** The function that the call names, or null if it is none of these. */
  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "print" -> print(call, call.count() == 0 ? code.literal("") : call.nullable(0));
      case "print_elements" -> {
        Expr elements = Numerics.signed(code, call.list(0));
        Conformance.requireText(code, elements.type());
        yield print(
            call, code.call(Elements.class, "join", elements, call.optional(1, "sep", " ")));
      }
      case "input" ->
          call.has(0, "prompt")
              ? code.call(Builtins.class, "input", call.optional(0, "prompt", ""))
              : code.call(Builtins.class, "input");
      case "assert" -> assertion(call);
      case "exit" -> exit(call);
      case "sleep" -> code.call(Console.class, "sleep", call.as(0, DOUBLE));
      case "swap" -> Assignments.swap(code, call.untyped(0), call.untyped(1));
      case "copy" -> Containers.copy(code, call.nullable(0));
      case "move", "share" -> call.nullable(0);
      case "hash" -> code.call(Objects.class, "hashCode", call.value(0));
      case "hex" -> code.call(Formats.class, "hex", MathFunctions.integer(call, 0));
      case "bin" -> binary(code, MathFunctions.integer(call, 0));
      case "commatize" -> commatize(call);
      case "gconvfmt" -> code.call(Formats.class, "gconvfmt", call.as(0, DOUBLE));
      case "format_float" ->
          code.call(
              Formats.class, "formatFloat", call.as(0, DOUBLE), call.optional(1, "precision", 9));
      case "format_float_exp" ->
          code.call(
              Formats.class,
              "formatFloatExp",
              call.as(0, DOUBLE),
              call.optional(1, "precision", 6),
              call.optional(2, "width", 0));
      case "bytes_from_int" -> IntegerMethods.bytesOf(code, MathFunctions.integer(call, 0));
      default -> exception(call);
    };
  }

  private static Expr print(Call call, Expr argument) {
    ExprBuilder code = call.code();
    // A lone float has six significant digits, unlike one that is made a string.
    Expr value =
        Numerics.isFloating(argument.type())
            ? code.call(Formats.class, "gconvfmt", argument)
            : argument;
    Span span = code.span();
    Expr end = call.optional(Integer.MAX_VALUE, "end", "\n");
    call.ignore(Integer.MAX_VALUE, "flush");
    Expr printed;
    if ("\n".equals(end.literalText())) {
      printed = Exprs.output(span, "println", Texts.printable(code, value));
    } else if ("".equals(end.literalText())) {
      printed = Exprs.output(span, "print", Texts.printable(code, value));
    } else {
      printed = Exprs.output(span, "print", Texts.concat(code, List.of(value, end)));
    }
    return call.has("flush") ? code.after(List.of(printed), Exprs.output(span, "flush")) : printed;
  }

  private static Expr assertion(Call call) {
    ExprBuilder code = call.code();
    Expr condition = call.as(0, BOOL);
    List<Expr> arguments = new ArrayList<>(List.of(condition));
    if (call.has(1, "message")) {
      arguments.add(Texts.string(code, call.value(1, "message")));
    }
    if (Boolean.FALSE.equals(Constants.valueOf(condition))) {
      Expr[] message = arguments.subList(1, arguments.size()).toArray(new Expr[0]);
      return Exprs.statement(
          new Stmt.Throw(code.span(), code.construct(AssertionFailure.class, message)));
    }
    return code.call(Builtins.class, "check", arguments);
  }

  private static Expr exit(Call call) {
    ExprBuilder code = call.code();
    Expr status = call.count() == 0 ? code.literal(0) : call.value(0);
    return isText(status.type())
        ? code.call(Console.class, "exit", Texts.string(code, status))
        : code.call(Console.class, "exit", Numerics.argument(code, call.name(), status, INT));
  }

  private static Expr binary(ExprBuilder code, Expr number) {
    if (number.type().equals(BIG)) {
      return code.method(number, "toString", code.literal(2));
    }
    boolean wide = number.type().representation() == LONG;
    return code.call(wide ? Long.class : Integer.class, "toBinaryString", number);
  }

  private static Expr commatize(Call call) {
    ExprBuilder code = call.code();
    Expr number = Numerics.signed(code, call.value(0));
    if (!call.has(1, "sep") && !call.has(2, "step")) {
      return code.call(Formats.class, "commatize", number);
    }
    Expr separator = call.optional(1, "sep", ",");
    return code.call(Formats.class, "commatize", number, separator, call.optional(2, "step", 3));
  }

  /** The exception that the call makes, or null if it names none. */
  private static @Nullable Expr exception(Call call) {
    ExprBuilder code = call.code();
    Class<?> thrown = Exceptions.classOf(call.name());
    if (thrown == null) {
      return null;
    }
    Expr detail = call.count() == 0 ? code.literal("") : Texts.string(code, call.value(0));
    return code.construct(thrown, detail);
  }
}
