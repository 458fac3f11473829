package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Routine;
import dev.loopwright.frontend.rules.ArgumentMatcher;
import dev.loopwright.source.Rejection;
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
    for (int i = 0; i < values.size(); i++) {
      Variable parameter = routine.function().parameters().get(i);
      if (parameter.isByReference()
          && (values.get(i) instanceof Expr.Read || Form.of(values.get(i)) instanceof Place)) {
        values.set(i, lent(code, parameter, References.to(code, values.get(i))));
      }
    }
    return receiver == null
        ? Exprs.call(code.span(), routine.function(), values)
        : Exprs.call(code.span(), receiver, routine.function(), values);
  }

  /** A place that had to be converted would no longer be the place. */
  private Expr lent(Code code, Variable parameter, Expr place) {
    Type wanted = parameter.type();
    boolean sameObject =
        !parameter.isDeclared()
            || wanted.withoutNull().equals(place.type().withoutNull())
            || (wanted.withoutNull() instanceof Type.User
                && place.type().withoutNull() instanceof Type.User);
    if (!sameObject
        && code.site().converts(place, wanted)
        && (place instanceof Expr.Read || place instanceof Expr.Place)) {
      throw new Rejection(
          place.span(),
          "`"
              + routine.name()
              + "` takes a reference to "
              + code.site().describe(wanted)
              + ", and this is "
              + code.describe(place),
          "a reference cannot convert what it refers to; give both the same type");
    }
    return place;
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
