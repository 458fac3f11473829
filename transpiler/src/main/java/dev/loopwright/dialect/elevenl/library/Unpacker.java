package dev.loopwright.dialect.elevenl.library;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.runtime.elevenl.Bytes;
import java.util.List;

/**
 * {@code Int32.unpack_from(bytes, offset)}, the older spelling of {@code Int32(bytes' bytes[offset
 * .+ 4])}.
 */
public record Unpacker(Type type, String name, List<String> labels) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    if (!Numerics.isInteger(type)) {
      throw code.reject(Message.NO_TYPE_MEMBER, code.site().describe(type), name);
    }
    Call call = new Call(code, name, labels);
    Expr bytes =
        code.call(
            Bytes.class,
            "part",
            call.as(0, Types.array(Types.BYTE)),
            call.optional(1, "offset", 0),
            code.literal(Limits.size(type)));
    return call.finish(
        code.convert(
            code.call(Bytes.class, name.endsWith("_be") ? "bigEndian" : "littleEndian", bytes),
            type));
  }
}
