package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the value of a block's last statement goes, in the brace syntax. */
record Tail(Use use, boolean takesLoops, java.util.function.Function<Expr, Stmt> receiver) {
  enum Use {
    RESULT,
    VALUE,
    /** Of a loop's list, to which a pass need not add anything. */
    ELEMENT
  }

  Stmt take(Expr value) {
    return receiver.apply(value);
  }

  /** What ends a block that has no value. */
  static List<Stmt> missing(@Nullable Tail tail, Span span) {
    return tail != null && tail.use == Use.VALUE
        ? List.of(tail.take(Exprs.nullValue(span)))
        : List.of();
  }

  /** What happens when no case of a switch matches. */
  static Stmt.Block unmatched(@Nullable Tail tail, Span span) {
    return tail == null || tail.use == Use.ELEMENT
        ? Stmt.block(span)
        : Stmt.block(span, Stmt.evaluate(Exprs.failure(span, "no case matches")));
  }
}
