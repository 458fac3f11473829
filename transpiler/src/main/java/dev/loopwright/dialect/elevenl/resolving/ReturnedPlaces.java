package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Widening;
import dev.loopwright.frontend.calls.Signature;
import java.util.List;

/** Assigns through a call of a function that is declared with {@code -> &}. */
public final class ReturnedPlaces {
  private ReturnedPlaces() {}

  /**
   * The place that the call returns, in terms of its arguments, if the function does nothing else.
   * Any other target is returned as it is. Java cannot return a place, so the call is left out.
   */
  public static Expr placeOf(Expr target, UserTypes known) {
    Lowering form = LoweringRule.of(target);
    if (form instanceof Widening) {
      return placeOf(LoweringRule.operands(target).get(0), known);
    } else if (form instanceof FunctionCall call) {
      return inline(target, call.signature(), call.labels(), 0);
    } else if (form instanceof MethodCall call) {
      List<Signature> named =
          known.all().stream().flatMap(type -> type.ownMethods(call.name()).stream()).toList();
      return named.size() == 1 ? inline(target, named.get(0), call.labels(), 1) : target;
    }
    return target;
  }

  private static Expr inline(Expr call, Signature signature, List<String> labels, int receivers) {
    List<Expr> operands = LoweringRule.operands(call);
    List<Stmt> body = signature.function().body().code();
    if (!signature.function().is(Function.Trait.RETURNS_REFERENCE)
        || signature.overloads().size() > 1
        || body.size() != 1
        || !(body.get(0) instanceof Stmt.Return exit)
        || exit.value() == null
        || operands.size() - receivers != signature.parameters().size()
        || !labels.stream().allMatch(String::isEmpty)
        || !operands.stream().allMatch(Repeatable::is)) {
      return call;
    }
    // It is used, so it gets no warning if no call of it remains.
    signature.function().mark(Function.Trait.HELPER);
    return new Rewriter() {
      @Override
      public Expr expr(Expr expr) {
        int position =
            expr instanceof Expr.Read read
                ? signature.function().parameters().indexOf(read.variable())
                : -1;
        if (position >= 0) {
          return operands.get(receivers + position);
        }
        return expr instanceof Expr.This && receivers > 0 ? operands.get(0) : super.expr(expr);
      }
    }.expr(exit.value());
  }
}
