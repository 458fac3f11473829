package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Gives a string that grows in a loop a {@code StringBuilder}, where {@code +=} would copy all of
 * it in every pass.
 */
public final class BuildStrings extends Rewriter {
  private static final Type BUILDER = Type.of(StringBuilder.class);

  private final Set<Variable> built;

  private BuildStrings(Set<Variable> built) {
    this.built = built;
  }

  public static void run(Program program) {
    if (!program.optimises()) {
      return;
    }
    for (Function function : program.allFunctions()) {
      Set<Variable> built = GrowingStrings.in(function.body());
      // A handler could see the parts that were appended before a later one failed.
      if (!built.isEmpty() && !Trees.anyStmt(function.body(), BuildStrings::handlesFailure)) {
        built.removeAll(Captures.in(function.body()).captured);
        built.forEach(variable -> variable.setType(BUILDER));
        function.setBody(new BuildStrings(built).block(function.body()));
      }
    }
  }

  private static boolean handlesFailure(Stmt stmt) {
    return stmt instanceof Stmt.Try attempt
        && (!attempt.catches().isEmpty() || !attempt.always().isEmpty());
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare && built.contains(declare.variable())) {
      Expr start = expr(Objects.requireNonNull(declare.value()));
      boolean empty = "".equals(start.literalText());
      Expr[] arguments = empty ? new Expr[0] : new Expr[] {start};
      return new Stmt.Declare(
          stmt.span(),
          declare.variable(),
          Typed.callStatic(
              stmt.span(), StringBuilder.class, Expr.LibraryCall.NEW, BUILDER, arguments));
    }
    Append append = Append.of(stmt);
    if (append == null || !built.contains(append.variable())) {
      return stmt.map(this);
    }
    Expr chain = Typed.read(stmt.span(), append.variable());
    for (Expr part : append.parts()) {
      chain = Typed.callMethod(chain, "append", BUILDER, expr(part));
    }
    return new Stmt.Evaluate(stmt.span(), chain);
  }

  @Override
  public Expr expr(Expr expr) {
    if (isBuilt(expr)) {
      return Typed.callMethod(asBuilder(expr), "toString", Type.STRING);
    }
    if (takesBuilder(expr)) {
      List<Expr> operands = Typed.operandsOf(expr);
      operands.replaceAll(operand -> isBuilt(operand) ? asBuilder(operand) : expr(operand));
      return Typed.withOperands(expr, operands);
    }
    return expr.map(this);
  }

  private boolean takesBuilder(Expr expr) {
    if (expr instanceof Expr.Binary join && join.type().equals(Type.STRING)) {
      return Typed.operandsOf(join).stream()
          .anyMatch(operand -> operand.type().equals(Type.STRING) && !isBuilt(operand));
    }
    return expr instanceof Expr.LibraryCall call
        && (GrowingStrings.isQuestion(call) || Append.prints(call));
  }

  private boolean isBuilt(Expr expr) {
    return expr instanceof Expr.Read read && built.contains(read.variable());
  }

  private static Expr asBuilder(Expr read) {
    return Typed.read(read.span(), ((Expr.Read) read).variable());
  }
}
