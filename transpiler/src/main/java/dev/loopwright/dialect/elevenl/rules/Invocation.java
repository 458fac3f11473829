package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.calls.Signature;
import java.util.Collections;
import java.util.List;

/** A call of a value: a function, or an object whose type has the operator {@code ()}. */
public record Invocation() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    return invoke(code, code.operand(0), code.site().untypedFrom(1));
  }

  public static Expr invoke(ExprBuilder code, Expr function, List<Expr> arguments) {
    Expr callee = code.present(function);
    UserType user = code.users().of(callee.type());
    Signature operator = user == null ? null : user.method("()", arguments.size());
    if (operator != null) {
      return Calling.of(
          operator, code, callee, arguments, Collections.nCopies(arguments.size(), ""));
    } else if (!(callee.type() instanceof Type.Callable)) {
      throw code.reject(Message.NOT_CALLABLE, code.describe(callee));
    }
    return Exprs.invoke(code.span(), callee, arguments);
  }
}
