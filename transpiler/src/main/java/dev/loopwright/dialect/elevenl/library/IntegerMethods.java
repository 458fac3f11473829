package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.array;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.runtime.elevenl.Bytes;
import dev.loopwright.runtime.elevenl.Numbers;
import org.jspecify.annotations.Nullable;

/** The bits and bytes of an integer. */
final class IntegerMethods {
  private IntegerMethods() {}

  static @Nullable Expr method(Call call) {
    ExprBuilder code = call.code();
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

  static Expr bytesOf(ExprBuilder code, Expr number) {
    int size = Limits.size(number.type());
    Expr bytes =
        code.call(Bytes.class, "fromNumber", code.convert(number, LONG), code.literal(size));
    return code.cast(bytes, array(BYTE));
  }

  static Expr bitLength(ExprBuilder code, Expr number) {
    return number.type().equals(BIG)
        ? code.method(number, "bitLength")
        : code.call(Numbers.class, "bitLength", number);
  }

  static Expr bitCount(ExprBuilder code, Expr number) {
    Type kept = number.type().representation();
    return kept.equals(BIG)
        ? code.method(number, "bitCount")
        : code.call(kept == INT ? Integer.class : Long.class, "bitCount", number);
  }
}
