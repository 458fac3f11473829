package dev.loopwright.java;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.java.layout.Style;
import dev.loopwright.runtime.Cursor;
import dev.loopwright.runtime.Pair;
import dev.loopwright.runtime.RemovingCursor;
import dev.loopwright.runtime.Triple;
import java.util.List;
import java.util.Set;

/** Writes the statements of one method or initial value. */
final class StmtWriter {
  /** Generic helpers whose type says nothing that their initial value does not. */
  private static final Set<Class<?>> DECLARED_WITH_VAR =
      Set.of(Cursor.class, RemovingCursor.class, Pair.class, Triple.class);

  private static final int LONGEST_ELEMENT_TYPE = 30;

  final ExprWriter exprs;
  private final Output out;
  private final Jumps jumps;

  private final SwitchWriter switches;

  StmtWriter(Output out, Visibility visibility, Jumps jumps, SettleCasts casts) {
    this.out = out;
    this.jumps = jumps;

    this.exprs = new ExprWriter(out, visibility, casts, this);
    this.switches = new SwitchWriter(out, this, exprs);
  }

  void write(List<Stmt> statements) {
    boolean afterGap = true;
    int end = statements.size();
    while (end > 0 && statements.get(end - 1) instanceof Stmt.BlankLine) {
      end--;
    }
    for (int i = 0; i < end; i++) {
      Stmt stmt = statements.get(i);
      if (isImplicit(stmt)) {
        continue;
      }
      if (stmt instanceof Stmt.Declare declare
          && i + 1 < end
          && statements.get(i + 1) instanceof Stmt.Switch choice
          && SwitchWriter.initialises(choice, declare)) {
        out.origin(choice.span()).type(declare.variable().type());
        out.text(" " + declare.variable().name() + " = ");
        switches.asExpression(choice);
        out.endLine();
        i++;
      } else if (!(stmt instanceof Stmt.BlankLine)) {
        labeled(stmt);
      } else if (!afterGap) {
        out.endLine();
      }
      afterGap = stmt instanceof Stmt.BlankLine;
    }
  }

  /** Whether it is {@code super();}, which Java supplies by itself. */
  private static boolean isImplicit(Stmt stmt) {
    return stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Call call
        && call.receiver() instanceof Expr.This self
        && self.asSuper()
        && call.function().is(Function.Trait.CONSTRUCTOR)
        && call.arguments().isEmpty();
  }

  void lambdaBody(Stmt.Block body) {
    if (body.isEmpty()) {
      braces(body);
      return;
    }
    out.text(" {").body(() -> write(body.statements()));
    out.text("}");
  }

  void braces(Stmt.Block block) {
    if (block.isEmpty()) {
      out.text(" {}");
      return;
    }
    out.text(" {").block(() -> write(block.statements()));
    out.text("}");
  }

  private void labeled(Stmt stmt) {
    String label = jumps.enter(stmt);
    if (label != null) {
      out.origin(stmt.span()).text(label + ":");
      if (!(stmt instanceof Stmt.Labeled)) {
        out.endLine();
      }
    }
    if (stmt instanceof Stmt.Labeled block && label == null) {
      write(block.body().statements());
    } else if (stmt instanceof Stmt.Block block) {
      write(block.statements());
    } else if (stmt instanceof Stmt.Comment comment) {
      out.origin(stmt.span()).comment(JavaText.comment(comment.text()), comment.trailing());
    } else {
      out.origin(stmt.span());
      statement(stmt);
      out.endLine();
    }
    if (label != null) {
      jumps.leave(label);
    }
  }

  void statement(Stmt stmt) {
    if (stmt instanceof Stmt.If choice) {
      choice(choice);
    } else if (stmt instanceof Stmt.Loop loop) {
      loop(loop);
    } else if (stmt instanceof Stmt.Switch choice) {
      switches.write(choice);
    } else if (stmt instanceof Stmt.Try attempt) {
      attempt(attempt);
    } else if (stmt instanceof Stmt.Labeled block) {
      braces(block.body());
    } else {
      simple(stmt);
      out.text(";");
    }
  }

  private void simple(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      typeOf(declare.variable(), declare.value() != null);
      declarator(declare);
    } else if (stmt instanceof Stmt.Evaluate evaluate) {
      exprs.effect(evaluate.expr());
    } else if (stmt instanceof Stmt.Break leave) {
      out.text("break" + jumps.suffix(stmt, leave.target()));
    } else if (stmt instanceof Stmt.Continue next) {
      out.text("continue" + jumps.suffix(stmt, next.target()));
    } else if (stmt instanceof Stmt.Return leave) {
      out.text(leave.value() == null ? "return" : "return ");
      if (leave.value() != null) {
        exprs.write(leave.value());
      }
    } else if (stmt instanceof Stmt.Throw raise) {
      out.text("throw ");
      exprs.write(raise.exception());
    } else {
      throw new IllegalStateException(
          "no pass has lowered "
              + stmt.getClass().getSimpleName()
              + " at line "
              + stmt.span().line());
    }
  }

  private void typeOf(Variable variable, boolean hasValue) {
    if (hasValue
        && variable.type() instanceof Type.Library library
        && DECLARED_WITH_VAR.contains(library.javaClass())) {
      out.text("var");
    } else {
      out.type(variable.type());
    }
  }

  /** Whether spelling out the type of a loop's element would bury the loop. */
  private boolean isLongWinded(Type type) {
    return out.types.isGeneric(type) && out.types.word(type).length() > LONGEST_ELEMENT_TYPE;
  }

  private void declarator(Stmt.Declare declare) {
    out.text(" " + declare.variable().name());
    if (declare.value() instanceof Expr.NewArray array
        && !array.sized()
        && out.types.of(array.type()).equals(out.types.of(declare.variable().type()))
        && !out.types.isGeneric(array.type())) {
      exprs.elements(" = {", array);
    } else if (declare.value() != null) {
      exprs.initial("=", declare.value());
    }
  }

  void parenthesised(String keyword, Expr expr) {
    out.text(keyword + " (");
    exprs.write(expr);
    out.text(")");
  }

  private void choice(Stmt.If choice) {
    parenthesised("if", choice.condition());
    braces(choice.then());
    List<Stmt> otherwise = choice.otherwise().statements();
    if (otherwise.size() == 1 && otherwise.get(0) instanceof Stmt.If next) {
      out.origin(next.span()).text(" else ");
      choice(next);
    } else if (!otherwise.isEmpty()) {
      out.text(" else");
      braces(choice.otherwise());
    }
  }

  private void loop(Stmt.Loop loop) {
    Driver driver = loop.driver();
    if (driver instanceof Driver.DoWhile test) {
      out.text("do");
      braces(loop.body());
      out.origin(test.condition().span());
      parenthesised(" while", test.condition());
      out.text(";");
      return;
    }
    if (driver instanceof Driver.Each each) {
      Driver.Source source = each.sources().get(0);
      out.text("for (");
      if (isLongWinded(source.element().type())) {
        out.text("var");
      } else {
        typeOf(source.element(), true);
      }
      out.text(" " + source.element().name());
      exprs.initial(":", source.elements());
      out.text(")");
    } else if (!loop.setup().isEmpty() || !loop.steps().isEmpty()) {
      header(loop);
    } else if (driver instanceof Driver.While test) {
      parenthesised("while", test.condition());
    } else {
      out.text("while (true)");
    }
    braces(loop.body());
  }

  private void header(Stmt.Loop loop) {
    out.text("for (")
        .group(
            Style.STACKED,
            () -> {
              separated(loop.setup());
              out.text(";").space();
              if (loop.driver() instanceof Driver.While test) {
                exprs.write(test.condition());
              }
              out.text(";").space();
              separated(loop.steps());
            });
    out.text(")");
  }

  private void separated(List<Stmt> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0 && parts.get(i) instanceof Stmt.Declare declare) {
        out.text(",");
        declarator(declare);
      } else {
        out.text(i > 0 ? ", " : "");
        simple(parts.get(i));
      }
    }
  }

  private void attempt(Stmt.Try attempt) {
    out.text("try");
    if (attempt.resource() != null) {
      if (!Uses.of(attempt.body()).mentions(attempt.resource().variable())) {
        out.suppressedWarnings.add("try");
      }
      out.text(" (");
      simple(attempt.resource());
      out.text(")");
    }
    braces(attempt.body());
    for (Stmt.Catch handler : attempt.catches()) {
      out.origin(handler.exception().span()).text(" catch (").type(handler.exception().type());
      out.text(" " + handler.exception().name() + ")");
      braces(handler.body());
    }
    if (!attempt.always().isEmpty()) {
      if (!Flow.completes(attempt.always())) {
        out.suppressedWarnings.add("finally");
      }
      out.text(" finally");
      braces(attempt.always());
    }
  }
}
