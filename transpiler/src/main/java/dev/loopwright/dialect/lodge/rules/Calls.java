package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.frontend.calls.Signature;
import java.util.ArrayList;
import java.util.List;

/** The rules for calling the program's own functions, methods and function values. */
public final class Calls {
  private Calls() {}

  /** Calls a function or a constructor. */
  public static Rule function(Signature callee, List<ArgumentSyntax> forms) {
    return site -> Exprs.call(site.span(), callee.function(), Arguments.bind(site, callee, forms));
  }

  static Expr method(Site site, Expr object, Signature method, List<ArgumentSyntax> forms) {
    return Exprs.call(site.span(), object, method.function(), Arguments.bind(site, method, forms));
  }

  /** Calls the first operand: a function value, or an object with a {@code ()} method. */
  public static Rule value(Classes classes, List<ArgumentSyntax> forms) {
    return Unions.distribute(
        "()",
        site -> {
          Expr callee = site.operand(0);
          Signature method = classes.method(callee.type(), OperatorMethods.CALL);
          if (method != null) {
            return method(site, callee, method, forms);
          } else if (callee.type() instanceof Type.Callable type) {
            return invoke(site, signatureOf(callee, type), forms);
          }
          throw site.reject(TypeNames.of(callee.type()) + " is not a function");
        });
  }

  /** Calls the first operand, a function value with this signature. */
  public static Expr invoke(Site site, Signature signature, List<ArgumentSyntax> forms) {
    return Exprs.invoke(site.span(), site.operand(0), Arguments.bind(site, signature, forms));
  }

  private static Signature signatureOf(Expr callee, Type.Callable type) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (Type parameter : type.parameters()) {
      String name = "argument " + (parameters.size() + 1);
      Variable variable = Variable.declared(callee.span(), name, parameter.current());
      parameters.add(new Signature.Parameter(variable));
    }
    String name = callee instanceof Expr.Read read ? read.variable().name() : TypeNames.of(type);
    return Signature.of(name, new Function(callee.span(), name), parameters, type.result());
  }
}
