package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes the arguments of one call to the definition that was chosen for it. */
public record Calling(Signature signature) {
  /**
   * Calls the namesake that suits the untyped arguments. Those passed by position have an empty
   * label.
   */
  public static Expr of(
      Signature signature,
      ExprBuilder code,
      @Nullable Expr receiver,
      List<Expr> arguments,
      List<String> labels) {
    return new Calling(signature.choose(code.site(), arguments, labels))
        .call(code, receiver, arguments, labels);
  }

  /** Calls the method that the first operand's type has for an operator; null if it has none. */
  public static @Nullable Expr overloaded(
      ExprBuilder code, String symbol, Expr receiver, Expr... others) {
    UserType user = code.users().of(receiver.type().withoutNull());
    Signature method = user == null ? null : user.method(symbol, others.length);
    if (method == null || !method.takes(others.length)) {
      return null;
    }
    List<String> labels = Collections.nCopies(others.length, "");
    return code.site().typed(of(method, code, code.present(receiver), List.of(others), labels));
  }

  private Expr call(
      ExprBuilder code, @Nullable Expr receiver, List<Expr> arguments, List<String> labels) {
    List<Expr> values = signature.bind(code.site(), arguments, labels);
    for (int i = 0; i < values.size(); i++) {
      Variable parameter = signature.function().parameters().get(i);
      if (parameter.isByReference()
          && (values.get(i) instanceof Expr.Read
              || LoweringRule.of(values.get(i)) instanceof Place)) {
        values.set(i, lent(code, parameter, References.to(code, values.get(i))));
      }
    }
    return receiver == null
        ? Exprs.call(code.span(), signature.function(), values)
        : Exprs.call(code.span(), receiver, signature.function(), values);
  }

  /** A place that had to be converted would no longer be the place. */
  private Expr lent(ExprBuilder code, Variable parameter, Expr place) {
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
          Message.REFERENCE_TYPE,
          signature.name(),
          code.site().describe(wanted),
          code.describe(place));
    }
    return place;
  }
}
