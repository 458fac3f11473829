package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.FILE;
import static dev.loopwright.dialect.elevenl.model.Types.FRACTION;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.elementOrNull;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.itemNames;
import static dev.loopwright.dialect.elevenl.model.Types.items;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Calling;
import dev.loopwright.dialect.elevenl.rules.Containers;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.runtime.elevenl.Bytes;
import dev.loopwright.runtime.elevenl.Complex;
import dev.loopwright.runtime.elevenl.Formats;
import dev.loopwright.runtime.elevenl.Fraction;
import dev.loopwright.runtime.elevenl.Numerals;
import dev.loopwright.runtime.elevenl.Strings;
import java.util.ArrayList;
import java.util.List;

/** A call of a type that the program does not define: {@code Int(s)}, {@code [Char]()}. */
public record Constructors(Type type, String name, List<String> labels) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Call call = new Call(code, name, labels);
    return call.finish(of(call, type));
  }

  static Expr of(Call call, Type type) {
    ExprBuilder code = call.code();
    if (code.site().operandCount() == 0) {
      return Defaults.of(code, type);
    } else if (type.equals(STRING)) {
      return string(call);
    } else if (type == CHAR) {
      return character(call);
    } else if (type.equals(FILE)) {
      return FileMethods.open(call);
    } else if (type.equals(Types.TIME)) {
      return TimeModule.time(call);
    } else if (type.equals(Types.TIME_DELTA)) {
      return TimeModule.delta(call);
    } else if (type.equals(COMPLEX) && call.has(1, "imag")) {
      return code.construct(Complex.class, call.as(0, DOUBLE), call.optional(1, "imag", 0.0));
    } else if (type.equals(FRACTION) && call.count() == 2) {
      return code.construct(Fraction.class, call.as(0, BIG), call.as(1, BIG));
    } else if (Numerics.isNumber(type) && type != BOOL) {
      return number(call, type);
    } else if (isTuple(type) && code.site().operandCount() > 1) {
      return tupleOf(call, type);
    } else if (isTuple(type) && call.count() == 1 && Numerics.isNumber(call.value(0).type())) {
      // One number fills a vector.
      return code.let(
          call.value(0),
          "each",
          each ->
              Tuples.of(code, items(type).stream().map(item -> code.convert(each, item)).toList()));
    } else if (type.equals(array(BYTE)) && isText(call.value(0).type())) {
      return code.cast(code.call(Bytes.class, "encode", call.string(0)), type);
    } else if (elementOrNull(type) != null) {
      Expr elements = Sequences.convertElements(code, call.list(0), element(type));
      return Containers.collect(code, elements, type);
    }
    return call.as(0, type);
  }

  private static Expr tupleOf(Call call, Type type) {
    ExprBuilder code = call.code();
    List<Expr> values = new ArrayList<>();
    for (Type item : items(type)) {
      int position = values.size();
      values.add(
          position < call.count() || itemNames(type).isEmpty()
              ? call.as(position, item)
              : code.convert(call.named(itemNames(type).get(position)), item));
    }
    return code.cast(Tuples.of(code, values), type);
  }

  private static Expr string(Call call) {
    ExprBuilder code = call.code();
    if (call.has("radix")) {
      Expr number = Numerics.signed(code, MathFunctions.integer(call, 0));
      return code.call(Formats.class, "radix", number, call.optional(1, "radix", 10));
    } else if (call.count() == 2) {
      return code.call(Formats.class, "formatFloat", call.as(0, DOUBLE), call.integer(1));
    }
    return Texts.string(code, call.nullable(0));
  }

  private static Expr character(Call call) {
    ExprBuilder code = call.code();
    if (call.has("digit")) {
      return code.call(
          Strings.class,
          "fromDigit",
          Numerics.argument(code, call.name(), call.named("digit"), INT));
    }
    Expr value = call.has("string") ? call.named("string") : call.value(0, "code");
    return isText(value.type())
        ? Texts.toChar(code, value)
        : code.cast(Numerics.argument(code, call.name(), value, INT), CHAR);
  }

  private static Expr number(Call call, Type type) {
    ExprBuilder code = call.code();
    if (call.has("bytes") || call.has("bytes_be")) {
      boolean little = call.has("bytes");
      Expr bytes = code.convert(call.named(little ? "bytes" : "bytes_be"), array(BYTE));
      return code.convert(
          code.call(Bytes.class, little ? "littleEndian" : "bigEndian", bytes), type);
    }
    Expr argument = call.untyped(0);
    if (type.representation() == LONG && Arithmetic.isPower(argument)) {
      // The reference computes powers in floating point, so Int64(n ^ 5) does not wrap at 32 bits.
      Expr base = code.value(LoweringRule.operands(argument).get(0));
      Expr wide = base.type() == INT ? code.convert(base, LONG) : base;
      Expr exponent = code.value(LoweringRule.operands(argument).get(1));
      return code.convert(Arithmetic.apply(code, "^", wide, exponent), type);
    }
    Expr value = type == DOUBLE && Arithmetic.isPower(argument) ? call.as(0, type) : call.value(0);
    if (isText(value.type())) {
      return code.convert(parse(call, value, type), type);
    }
    Expr own = Calling.overloaded(code, call.name(), value);
    return code.convert(own != null ? own : value, type);
  }

  private static Expr parse(Call call, Expr text, Type type) {
    ExprBuilder code = call.code();
    boolean radix = call.has(1, "radix");
    if (text.type() == CHAR && !radix) {
      return code.call(Numerals.class, "digit", text);
    }
    List<Expr> arguments = new ArrayList<>(List.of(Texts.string(code, text)));
    if (radix) {
      arguments.add(call.optional(1, "radix", 10));
    }
    if (!Numerics.isInteger(type)) {
      return code.call(Numerals.class, "parseFloat", arguments);
    }
    String method = type.equals(BIG) ? "parseBigInt" : type == INT ? "parseInt" : "parseLong";
    return code.call(Numerals.class, method, arguments);
  }
}
