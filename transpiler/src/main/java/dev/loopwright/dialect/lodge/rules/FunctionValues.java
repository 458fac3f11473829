package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.FunctionTypes;
import dev.loopwright.dialect.lodge.model.FunctionTypes.Slot;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls a function through its type, and makes a function fit the type that its place asks for. */
public final class FunctionValues {
  private static final String OMITTED = "omitted argument";

  private FunctionValues() {}

  /** A named function as a value. */
  public static Rule named(Classes classes, Signature function) {
    return site -> {
      Span span = site.span();
      Type target = wanted(site, function);
      if (target == null) {
        List<Variable> parameters =
            function.function().parameters().stream().map(Variable::copy).toList();
        Map<Type, Type> bindings = new GenericCall(classes).asValue(site, function, null);
        return Exprs.forwarding(
            span, parameters, values -> Calls.bound(span, function, values, bindings));
      }
      Map<Type, Type> bindings = new GenericCall(classes).asValue(site, function, target);
      return new FunctionAdapter(site, target)
          .of(function, values -> Calls.bound(span, function, values, bindings));
    };
  }

  /** The operand, a function whose names and defaults are known. */
  public static Rule known(Signature function) {
    return site -> {
      Type target = wanted(site, function);
      if (target == null) {
        return site.untyped(0);
      }
      Expr callee = site.once(site.operand(0), "function");
      return new FunctionAdapter(site, target)
          .of(function, values -> Exprs.invoke(site.span(), callee, values));
    };
  }

  /** The expected type, if the function does not fit it as it stands. */
  static @Nullable Type wanted(Site site, Signature function) {
    Type target = Operands.hint(site, Kind.FUNCTION);
    boolean differs =
        target instanceof Type.Alias
            || !function.typeParameters().isEmpty()
            || function.parameters().stream()
                .anyMatch(
                    each ->
                        each.isOptional()
                            || each.role() == Signature.Role.REST
                            || each.role() == Signature.Role.KEYWORD_REST
                            || each.role() == Signature.Role.KEYWORD);
    return differs ? target : null;
  }

  /** A function value as one of another type. */
  static Expr convert(Site site, Expr value, Type target) {
    Expr callee = site.once(value, "function");
    return new FunctionAdapter(site, target)
        .of(signatureOf(value, false), values -> invoke(callee, value.type(), values));
  }

  /** Calls the first operand, of which only the type is known. */
  static Expr call(Site site, List<ArgumentSyntax> forms) {
    Expr callee = site.operand(0);
    return invoke(
        callee,
        callee.type(),
        Arguments.bind(site, signatureOf(callee, gathers(site, forms)), forms));
  }

  /**
   * In a type, {@code [Int]} is a list and also the capture of the remaining arguments. The call
   * shows which.
   */
  private static boolean gathers(Site site, List<ArgumentSyntax> forms) {
    List<Slot> positional =
        FunctionTypes.slots(site.type(0)).stream()
            .filter(each -> each.role() == Signature.Role.POSITIONAL)
            .toList();
    int last = positional.size() - 1;
    if (last < 0
        || !Kind.LIST.has(positional.get(last).type())
        || positional.get(last).isOptional()) {
      return false;
    }
    Type list = positional.get(last).type();
    return forms.stream().filter(each -> each.name() == null).count() != positional.size()
        || !forms.get(last).isPlain()
        || (site.converts(site.operand(last + 1, list), Types.element(list))
            && !site.converts(site.operand(last + 1, list), list));
  }

  private static Signature signatureOf(Expr callee, boolean gathers) {
    Span span = callee.span();
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (Slot slot : FunctionTypes.slots(callee.type())) {
      String name = slot.label().isEmpty() ? "argument " + (parameters.size() + 1) : slot.label();
      Signature.Parameter parameter =
          new Signature.Parameter(Variable.declared(span, name, slot.type())).setRole(slot.role());
      if (slot.isOptional()) {
        parameter.setDefaultValue(Exprs.operation(span, OMITTED, site -> Exprs.nullValue(span)));
      }
      parameters.add(parameter);
    }
    if (gathers) {
      parameters
          .get(
              (int)
                      parameters.stream()
                          .filter(each -> each.role() == Signature.Role.POSITIONAL)
                          .count()
                  - 1)
          .setRole(Signature.Role.REST);
    }
    String name =
        callee instanceof Expr.Read read ? read.variable().name() : TypeNames.of(callee.type());
    return Signature.of(
        name, new Function(span, name), parameters, FunctionTypes.result(callee.type()));
  }

  private static Expr invoke(Expr callee, Type type, List<Expr> values) {
    List<Expr> arguments = new ArrayList<>();
    FunctionTypes.slots(type)
        .forEach(slot -> arguments.add(passed(values.get(arguments.size()), slot)));
    return Exprs.invoke(callee.span(), Exprs.cast(callee, type.representation()), arguments);
  }

  private static Expr passed(Expr value, Slot slot) {
    Span span = value.span();
    if (!slot.isWrapped()
        || (value instanceof Expr.Operation operation && operation.name().equals(OMITTED))) {
      return value;
    }
    return value instanceof Expr.Conditional choice
        ? Exprs.conditional(
            span, choice.condition(), passed(choice.then(), slot), passed(choice.otherwise(), slot))
        : Exprs.operation(
            span,
            "(,)",
            site -> Tuples.of(span, slot.given(span), List.of(site.operandAs(0, slot.type()))),
            value);
  }
}
