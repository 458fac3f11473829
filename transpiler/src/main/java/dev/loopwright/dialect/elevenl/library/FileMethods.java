package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.array;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.runtime.elevenl.TextFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opening a file, and its methods. */
final class FileMethods {
  private FileMethods() {}

  /** The front end has made the words WRITE and APPEND into the older spelling of the mode. */
  static Expr open(Call call) {
    Expr file = opened(call);
    String encoding = call.has(2, "encoding") ? call.value(2, "encoding").literalText() : null;
    if (encoding != null && !encoding.matches("(?i)utf-?8(-sig)?|ascii")) {
      throw call.code().reject(Message.FILE_ENCODING, encoding);
    }
    return "utf-8-sig".equalsIgnoreCase(encoding) && !file.isCallOf(TextFile.class, "open")
        ? call.code().method(file, "withByteOrderMark")
        : file;
  }

  private static Expr opened(Call call) {
    ExprBuilder code = call.code();
    String mode = call.count() > 1 ? call.value(1).literalText() : "r";
    if (mode == null) {
      throw call.wrongArgument(1, "WRITE or APPEND");
    }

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

  static @Nullable Expr method(Call call) {
    ExprBuilder code = call.code();
    Expr file = call.value(0);
    return switch (call.name()) {
      case "read" -> {
        if (call.count() > 1 && !Objects.equals(Numerics.literalValue(call.value(1)), 1L)) {
          throw code.reject(Message.READ_COUNT);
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
      case "read_bytes_at_most" ->
          code.cast(code.method(file, "readBytes", call.integer(1)), array(BYTE));
      case "is_associated_with_console" -> code.method(file, "isTerminal");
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
      case "seek" ->
          call.has(2, "whence")
              ? code.method(file, "seek", call.integer(1), call.as(2, "whence", Types.INT))
              : code.method(file, "seek", call.integer(1));
      case "flush", "close" -> code.method(file, "flush");
      default -> null;
    };
  }
}
