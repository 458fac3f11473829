package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for calling the program's own functions, methods and function values. */
public final class Calls {
  private Calls() {}

  /** Calls a function or a constructor, with the type arguments that are written, if any. */
  public static Rule function(
      Classes classes, Signature callee, List<ArgumentSyntax> forms, List<Type> types) {
    return site -> {
      Map<Type, Type> bindings =
          new GenericCall(classes).bindings(site, callee, forms, types, Map.of());
      return call(site, blank(site.span(), callee, bindings), callee, forms, bindings);
    };
  }

  /** Likewise, with one value for each parameter. */
  static Expr bound(Span span, Signature callee, List<Expr> values, Map<Type, Type> bindings) {
    return new Expr.Call(
        span,
        callee.function(),
        blank(span, callee, bindings),
        values,
        bindings,
        Type.Special.UNTYPED);
  }

  /** A struct that may return another object is made blank, and then runs its body as a method. */
  private static @Nullable Expr blank(Span span, Signature callee, Map<Type, Type> bindings) {
    TypeDeclaration owner = callee.function().owner();
    return owner == null || callee.function().is(Function.Trait.CONSTRUCTOR)
        ? null
        : new Expr.Call(
            span, owner.constructors().get(0), null, List.of(), bindings, Type.Special.UNTYPED);
  }

  static Expr method(
      Classes classes,
      Site site,
      Expr object,
      Signature method,
      List<ArgumentSyntax> forms,
      List<Type> types) {
    return call(
        site,
        object,
        method,
        forms,
        new GenericCall(classes)
            .bindings(
                site,
                method,
                forms,
                types,
                Generics.bindings(object.type(), method.function().owner())));
  }

  /** Calls a method of the first value with the others, by position. */
  static Expr plainly(Classes classes, Span span, Signature method, List<Expr> values) {
    List<ArgumentSyntax> forms = Collections.nCopies(values.size() - 1, ArgumentSyntax.PLAIN);
    return Exprs.operation(
        span,
        method.name(),
        site -> method(classes, site, site.operand(0), method, forms, List.of()),
        values);
  }

  private static Expr call(
      Site site,
      @Nullable Expr object,
      Signature callee,
      List<ArgumentSyntax> forms,
      Map<Type, Type> bindings) {
    Signature seen =
        bindings.isEmpty() ? callee : callee.copyFor(callee.function().emptyCopy(), bindings);
    return new Expr.Call(
        site.span(),
        callee.function(),
        object,
        Arguments.bind(site, seen, forms),
        bindings,
        Type.Special.UNTYPED);
  }

  /** Calls the first operand: a function value, or an object with a {@code ()} method. */
  public static Rule value(Classes classes, List<ArgumentSyntax> forms) {
    return Unions.distribute(
        "()",
        site -> {
          Expr callee = site.operand(0);
          Signature method = classes.method(callee.type(), OperatorMethods.CALL);
          if (method != null) {
            return method(classes, site, callee, method, forms, List.of());
          } else if (Kind.FUNCTION.has(callee)) {
            return FunctionValues.call(site, forms);
          }
          throw site.reject(Message.NOT_A_FUNCTION, site.describe(callee.type()));
        });
  }

  /** Calls the first operand, a function value with this signature. */
  public static Expr invoke(Site site, Signature signature, List<ArgumentSyntax> forms) {
    return Exprs.invoke(site.span(), site.operand(0), Arguments.bind(site, signature, forms));
  }
}
