package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Why an expression could not be given an ordinary type. */
abstract sealed class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private Interruption() {
    super(null, null, false, false);
  }

  /** It depends on a type that a later round will learn. */
  static final class Pending extends Interruption {
    private static final long serialVersionUID = 1L;
  }

  /** Its operands do not fit, though another reading of the operation may. */
  static final class Mismatch extends Interruption {
    private static final long serialVersionUID = 1L;

    private final transient Rejection rejection;
    private final boolean explained;

    /**
     * @param explained whether the message is in the dialect's words, and worth keeping
     */
    Mismatch(Problem problem, boolean explained) {
      this.rejection = new Rejection(problem);
      this.explained = explained;
    }

    Rejection rejection() {
      return rejection;
    }

    boolean isExplained() {
      return explained;
    }
  }

  /** One of its operands jumps away, so that only the statements up to there ever run. */
  static final class Jump extends Interruption {
    private static final long serialVersionUID = 1L;

    private final transient Expr remainder;

    Jump(Expr remainder) {
      this.remainder = remainder;
    }

    Expr remainder() {
      return remainder;
    }

    /** The same jump, after other operands have been evaluated. */
    Jump after(Collection<Expr> evaluated) {
      List<Stmt> statements = new ArrayList<>();
      for (Expr operand : evaluated) {
        if (operand.type() != Type.Special.NEVER) {
          statements.add(Stmt.evaluate(operand));
        }
      }
      statements.add(Stmt.evaluate(without(evaluated)));
      Span span = remainder.span();
      return new Jump(new Expr.Sequence(span, statements, Exprs.nothing(span), Type.Special.NEVER));
    }

    /** A rule that fails may evaluate an operand itself first, which must not happen twice. */
    private Expr without(Collection<Expr> evaluated) {
      Set<Expr> done = Collections.newSetFromMap(new IdentityHashMap<>());
      evaluated.stream().filter(operand -> operand.type() != Type.Special.NEVER).forEach(done::add);
      if (!(remainder instanceof Expr.Sequence sequence)) {
        return remainder;
      }
      List<Stmt> rest = new ArrayList<>(sequence.statements());
      rest.removeIf(stmt -> stmt instanceof Stmt.Evaluate first && done.contains(first.expr()));
      return new Expr.Sequence(sequence.span(), rest, sequence.value(), sequence.type());
    }
  }
}
