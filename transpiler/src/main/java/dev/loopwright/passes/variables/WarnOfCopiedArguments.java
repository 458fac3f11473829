package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Reachable;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.source.Problems;
import org.jspecify.annotations.Nullable;

/**
 * An element or field that is passed by reference is copied in and out. This warns where the
 * function could notice, since it reaches the same collection or object another way.
 */
public final class WarnOfCopiedArguments {
  private final Problems problems;
  private final Reachable<Function, Variable> globals =
      new Reachable<>(WarnOfCopiedArguments::step);

  private WarnOfCopiedArguments(Problems problems) {
    this.problems = problems;
  }

  public static void run(Program program, Problems problems) {
    WarnOfCopiedArguments pass = new WarnOfCopiedArguments(problems);
    program.allCode().forEach(code -> Trees.forEachExpr(code, pass::check));
  }

  private static Reachable.Step<Function, Variable> step(Function function) {
    Uses uses = Uses.of(function);
    return new Reachable.Step<>(uses.free(), uses.called());
  }

  private void check(Expr expr) {
    if (!(expr instanceof Expr.Call call)) {
      return;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = call.arguments().get(i);
      Variable whole = Indexing.isPart(argument) ? wholeOf(argument) : null;
      if (whole != null
          && call.function().parameters().get(i).isByReference()
          && reaches(call, whole)) {
        problems.warning(
            argument.span(),
            argument.span().quoted() + " gets its new value only when the call returns",
            "until then, `"
                + call.function().name()
                + "` finds the old one in `"
                + whole.name()
                + "`");
      }
    }
  }

  private boolean reaches(Expr.Call call, Variable whole) {
    return globals.from(call.function()).contains(whole)
        || Typed.operandsOf(call).stream()
            .anyMatch(operand -> operand instanceof Expr.Read read && read.variable() == whole);
  }

  private static @Nullable Variable wholeOf(Expr expr) {
    if (Indexing.isPart(expr)) {
      return wholeOf(Typed.operandsOf(expr).get(0));
    }
    return expr instanceof Expr.Read read ? read.variable() : null;
  }
}
