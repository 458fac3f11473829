package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import java.io.PrintStream;
import java.util.List;

/** Takes apart the expressions that join strings. */
final class Joins {
  private Joins() {}

  static boolean isJoin(Expr expr) {
    return expr instanceof Expr.Binary && expr.type().equals(Type.STRING);
  }

  static void flatten(Expr expr, List<Expr> parts) {
    if (isJoin(expr)) {
      Typed.operandsOf(expr).forEach(operand -> flatten(operand, parts));
    } else {
      parts.add(expr);
    }
  }

  /** Whether {@code append} and {@code print} make of it the text that {@code +} does. */
  static boolean isPlain(Expr part) {
    Type type = part.type().underlying();
    return !part.isNull() && (type instanceof Type.Primitive || type.equals(Type.STRING));
  }

  /** Whether a call prints its argument as text, to any stream. */
  static boolean prints(Expr.LibraryCall call) {
    return call.receiver() != null
        && call.receiver().type().is(PrintStream.class)
        && (call.name().equals("print") || call.name().equals("println"));
  }
}
