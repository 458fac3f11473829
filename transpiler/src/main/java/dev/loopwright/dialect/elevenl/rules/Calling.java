package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Routine;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.frontend.rules.ArgumentMatcher;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes the arguments of one call to the definition that was chosen for it. */
public record Calling(Routine routine) {
  /**
   * Calls the namesake that suits the untyped arguments. Those passed by position have an empty
   * label.
   */
  public static Expr of(
      Routine routine,
      Code code,
      @Nullable Expr receiver,
      List<Expr> arguments,
      List<String> labels) {
    return new Calling(Overloads.choose(code, routine.namesakes(), arguments, labels))
        .call(code, receiver, arguments, labels);
  }

  private Expr call(Code code, @Nullable Expr receiver, List<Expr> arguments, List<String> labels) {
    List<Expr> values = arrange(code, arguments, labels);
    List<Stmt> before = new ArrayList<>();
    List<Expr> after = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (needsWritingBack(code, routine.parameters().get(i), values.get(i))) {
        Expr place = Assignments.pin(code, values.get(i));
        Expr value = code.site().typed(place);
        Variable held =
            Variable.declared(code.span(), routine.parameters().get(i).label, value.type());
        before.add(new Stmt.Declare(code.span(), held, value));
        values.set(i, new Expr.Read(code.span(), held, value.type()));
        after.add(Assignments.store(code, place, values.get(i)));
      }
    }
    Expr call =
        receiver == null
            ? Exprs.call(code.span(), routine.function(), values)
            : Exprs.call(code.span(), receiver, routine.function(), values);
    if (before.isEmpty()) {
      return call;
    }
    Expr typed = code.site().typed(call);
    if (typed.type() == Types.VOID) {
      after.add(0, typed);
    }
    Expr whole =
        typed.type() == Types.VOID
            ? code.after(after, code.nothing())
            : code.let(typed, "result", held -> code.after(after, held));
    return new Expr.Sequence(code.span(), before, whole, whole.type());
  }

  /** Whether the argument is an element that the function may replace, not just change. */
  private static boolean needsWritingBack(Code code, Routine.Parameter parameter, Expr argument) {
    if (!parameter.local.variable().isByReference() || !(Form.of(argument) instanceof Place)) {
      return false;
    }
    if (Form.of(argument) instanceof Index
        && Types.isList(code.value(Form.operands(argument).get(0)).type())) {
      return false; // The shared passes write an array's element back.
    }
    Expr value = code.site().typed(argument);
    boolean changesInPlace = Copies.canChange(code, value.type()) && !Types.isTuple(value.type());
    return !(value instanceof Expr.Field) && (parameter.local.isAssigned() || !changesInPlace);
  }

  private List<Expr> arrange(Code code, List<Expr> arguments, List<String> labels) {
    var matcher =
        new ArgumentMatcher(
            code.site(),
            routine.name(),
            routine.parameters().stream().map(each -> each.label).toList());
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      boolean isNamed = !labels.get(i).isEmpty();
      matcher.give(isNamed ? matcher.positionOf(labels.get(i), argument.span()) : i, argument);
      if (!isNamed && routine.parameters().get(i).namedOnly) {
        throw new Rejection(
            argument.span(),
            "this argument must be named: write `" + routine.parameters().get(i).label + "' …`");
      }
    }
    return matcher.complete(position -> routine.parameters().get(position).initial);
  }
}
