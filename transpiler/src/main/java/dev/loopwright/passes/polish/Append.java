package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Assignment;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that only adds parts to the end of a string variable. */
record Append(Variable variable, List<Expr> parts) {
  static @Nullable Append of(Stmt stmt) {
    Assignment assign = Assignment.of(stmt);
    if (assign == null || !isJoin(assign.value())) {
      return null;
    }
    List<Expr> parts = new ArrayList<>();
    flatten(assign.value(), parts);
    Variable variable = assign.variable();
    if (!(parts.remove(0) instanceof Expr.Read first && first.variable() == variable)) {
      return null;
    }
    parts.removeIf(part -> "".equals(part.literalText()));
    boolean plain =
        parts.stream().allMatch(part -> isPlain(part) && !Uses.of(part).mentions(variable));
    return plain && !parts.isEmpty() ? new Append(variable, parts) : null;
  }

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
