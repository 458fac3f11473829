package dev.loopwright.passes.polish;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.Idioms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that changes a little of a string variable or field: it adds parts to the end, or
 * replaces one character.
 *
 * @param operands the parts, or the index and the character
 */
record StringEdit(Expr place, boolean appends, List<Expr> operands) {
  /** Null for any other statement. */
  static @Nullable StringEdit of(Stmt stmt, Idioms idioms) {
    if (!(stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Assign assign
        && assign.type().equals(Type.STRING)
        && assign.place().isSimple())) {
      return null;
    }
    List<Expr> operands = new ArrayList<>();
    boolean appends = Joins.isJoin(assign.value());
    if (appends) {
      Joins.flatten(assign.value(), operands);
    } else if (assign.value() instanceof Expr.LibraryCall call && idioms.replacesCharacter(call)) {
      operands.addAll(call.arguments());
    }
    if (operands.isEmpty() || !Typed.same(operands.remove(0), assign.place())) {
      return null;
    }
    operands.removeIf(part -> "".equals(part.literalText()));
    return !operands.isEmpty() && operands.stream().allMatch(Joins::isPlain)
        ? new StringEdit(assign.place(), appends, operands)
        : null;
  }

  /** The variable or field that an expression names, or null. */
  static @Nullable Variable variableOf(Expr place) {
    return place instanceof Expr.Read read
        ? read.variable()
        : place instanceof Expr.Field field ? field.field() : null;
  }

  Variable variable() {
    return requireNonNull(variableOf(place));
  }
}
