package dev.loopwright.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits a tree without rebuilding it, children in the order in which they run. A subclass
 * overrides the methods for what it looks at and calls {@code super} to descend.
 */
public class TreeScanner {
  public void expr(Expr expr) {
    if (expr instanceof Expr.Read read) {
      variable(read.variable());
    } else if (expr instanceof Expr.Literal) {
      return;
    } else if (expr instanceof Expr.LibraryCall call) {
      optional(call.receiver());
      exprs(call.arguments());
    } else if (expr instanceof Expr.Binary binary) {
      expr(binary.left());
      expr(binary.right());
    } else if (expr instanceof Expr.Cast cast) {
      expr(cast.operand());
    } else if (expr instanceof Expr.Assign assign) {
      place(assign.place());
      expr(assign.value());
    } else if (expr instanceof Expr.Call call) {
      optional(call.receiver());
      exprs(call.arguments());
    } else if (expr instanceof Expr.Operation operation) {
      exprs(operation.operands());
    } else if (expr instanceof Expr.Field field) {
      expr(field.receiver());
    } else if (expr instanceof Expr.LibraryField field) {
      optional(field.receiver());
    } else if (expr instanceof Expr.Element element) {
      expr(element.array());
      expr(element.index());
    } else if (expr instanceof Expr.Unary unary) {
      expr(unary.operand());
    } else if (expr instanceof Expr.Conditional choice) {
      expr(choice.condition());
      expr(choice.then());
      expr(choice.otherwise());
    } else if (expr instanceof Expr.Sequence sequence) {
      stmts(sequence.statements());
      expr(sequence.value());
    } else {
      rarer(expr);
    }
  }

  private void rarer(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      lambda.parameters().forEach(this::binding);
      block(lambda.body());
    } else if (expr instanceof Expr.Invoke invoke) {
      expr(invoke.callee());
      exprs(invoke.arguments());
    } else if (expr instanceof Expr.NewArray array) {
      exprs(array.operands());
    } else if (expr instanceof Expr.PostIncrement step) {
      place(step.place());
    } else if (expr instanceof Expr.Place place) {
      exprs(place.operands());
    } else if (expr instanceof Expr.Move move) {
      expr(move.operand());
    } else if (expr instanceof Expr.InstanceOf test) {
      expr(test.operand());
      if (test.binding() != null) {
        binding(test.binding());
      }
    }
  }

  public void stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Evaluate evaluate) {
      expr(evaluate.expr());
    } else if (stmt instanceof Stmt.Declare declare) {
      declare(declare);
    } else if (stmt instanceof Stmt.Block block) {
      stmts(block.statements());
    } else if (stmt instanceof Stmt.If choice) {
      expr(choice.condition());
      block(choice.then());
      block(choice.otherwise());
    } else if (stmt instanceof Stmt.Return leave) {
      optional(leave.value());
    } else if (stmt instanceof Stmt.Loop loop) {
      stmts(loop.setup());
      driver(loop.driver());
      block(loop.body());
      stmts(loop.steps());
      block(loop.noBreak());
    } else if (stmt instanceof Stmt.Switch choice) {
      expr(choice.subject());
      for (Stmt.Case each : choice.cases()) {
        exprs(each.values());
        block(each.body());
      }
    } else if (stmt instanceof Stmt.Labeled labeled) {
      block(labeled.body());
    } else if (stmt instanceof Stmt.Yield handOut) {
      expr(handOut.value());
    } else if (stmt instanceof Stmt.Throw raise) {
      expr(raise.exception());
    } else if (stmt instanceof Stmt.Try attempt) {
      attempt(attempt);
    } else if (stmt instanceof Stmt.Deferred deferred) {
      shape(deferred.shape());
    }
  }

  /** A shape stands for its deferred statement, and is no statement of its own. */
  private void shape(Stmt shape) {
    shape.map(
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            TreeScanner.this.expr(expr);
            return expr;
          }

          @Override
          public Stmt stmt(Stmt stmt) {
            TreeScanner.this.stmt(stmt);
            return stmt;
          }

          @Override
          public Variable assigned(Variable variable) {
            TreeScanner.this.assigned(variable);
            return variable;
          }

          @Override
          public Variable binding(Variable variable) {
            TreeScanner.this.binding(variable);
            return variable;
          }
        });
  }

  private void declare(Stmt.Declare declare) {
    optional(declare.value());
    binding(declare.variable());
  }

  private void attempt(Stmt.Try attempt) {
    if (attempt.resource() != null) {
      declare(attempt.resource());
    }
    block(attempt.body());
    for (Stmt.Catch handler : attempt.catches()) {
      binding(handler.exception());
      block(handler.body());
    }
    block(attempt.always());
  }

  public void driver(Driver driver) {
    if (driver instanceof Driver.While test) {
      expr(test.condition());
    } else if (driver instanceof Driver.DoWhile test) {
      expr(test.condition());
    } else if (driver instanceof Driver.Count count) {
      expr(count.from());
      if (count.mode() == Driver.Count.Mode.LIVE_EXISTING) {
        assigned(count.counter());
      } else {
        binding(count.counter());
      }
      expr(count.to());
      expr(count.step());
    } else if (driver instanceof Driver.Each each) {
      for (Driver.Source source : each.sources()) {
        expr(source.elements());
        binding(source.element());
      }
    }
  }

  /** The body of a compound statement, lambda or function. */
  public void block(Stmt.Block block) {
    stmts(block.statements());
  }

  public void stmts(List<? extends Stmt> statements) {
    // Most of these lists are tiny, and an iterator would cost more than their walk.
    for (int i = 0, size = statements.size(); i < size; i++) {
      stmt(statements.get(i));
    }
  }

  /** What is assigned to. */
  public void place(Expr place) {
    if (place instanceof Expr.Read read) {
      assigned(read.variable());
    } else {
      exprs(Typed.operandsOf(place));
    }
  }

  /** Every mention of a variable, unless the next two methods are overridden. */
  public void variable(Variable variable) {}

  /** A variable where it is assigned. */
  public void assigned(Variable variable) {
    variable(variable);
  }

  /** A variable where it is bound. */
  public void binding(Variable variable) {
    variable(variable);
  }

  public final void exprs(List<Expr> exprs) {
    for (int i = 0, size = exprs.size(); i < size; i++) {
      expr(exprs.get(i));
    }
  }

  private void optional(@Nullable Expr expr) {
    if (expr != null) {
      expr(expr);
    }
  }
}
