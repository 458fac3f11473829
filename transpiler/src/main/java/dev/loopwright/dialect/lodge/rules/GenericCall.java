package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.TypeArguments;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Settles the type arguments of a call: as written, by the arguments, or by the type that is
 * expected.
 */
final class GenericCall {
  private GenericCall() {}

  static Map<Type, Type> bindings(
      Site site,
      Signature callee,
      List<ArgumentSyntax> forms,
      List<Type> written,
      Map<Type, Type> ofReceiver) {
    List<Type.Parameter> open = callee.typeParameters();
    Map<Type, Type> bindings = new HashMap<>();
    if (!written.isEmpty() && written.size() != open.size()) {
      throw site.reject(
          Message.TYPE_ARGUMENT_COUNT, callee.name(), Words.count(open.size(), "type argument"));
    }
    written.forEach(type -> bindings.put(open.get(bindings.size()), type));
    if (bindings.size() < open.size()) {
      infer(site, callee, forms, bindings);
    }
    for (Type.Parameter parameter : open) {
      Type type = bindings.get(parameter);
      if (type == null) {
        throw site.reject(Message.TYPE_ARGUMENT_UNKNOWN, parameter.name(), callee.name());
      } else if (!site.converts(Exprs.defaultValue(site.span(), type), parameter.bound())) {
        throw site.reject(
            Message.TYPE_ARGUMENT_MISFIT,
            parameter.name(),
            site.describe(parameter.bound()),
            site.describe(type));
      }
    }
    ofReceiver.forEach(bindings::putIfAbsent);
    return bindings;
  }

  private static void infer(
      Site site, Signature callee, List<ArgumentSyntax> forms, Map<Type, Type> bindings) {
    TypeDeclaration owner = callee.function().owner();
    Type expected = site.expected();
    Type result =
        owner != null && callee.function().is(Function.Trait.CONSTRUCTOR)
            ? owner.type()
            : callee.result();
    Map<Type, Type> wanted = new HashMap<>();
    if (expected != null
        && Generics.parametersIn(List.of(result)).stream()
            .anyMatch(callee.typeParameters()::contains)) {
      Types.members(expected)
          .forEach(choice -> TypeArguments.match(result, choice, wanted::putIfAbsent));
    }
    // The arguments of an object's or a container's type must be exactly the expected ones.
    boolean isExact = Kind.CLASS.has(result);
    if (isExact) {
      bindings.putAll(wanted);
    }
    int first = site.operandCount() - forms.size();
    for (int index = 0; index < forms.size(); index++) {
      Type pattern = patternFor(callee, forms.get(index), index);
      if (pattern != null
          && !Containers.isEmptyLiteral(site.untyped(first + index).span().text())
          && Generics.parametersIn(List.of(pattern)).stream()
              .anyMatch(
                  each ->
                      callee.typeParameters().contains(each)
                          && !(isExact && wanted.containsKey(each)))) {
        TypeArguments.match(
            pattern,
            site.type(first + index),
            (parameter, type) ->
                bindings.merge(
                    parameter,
                    settled(site, type),
                    (one, other) ->
                        pattern instanceof Type.Parameter
                            ? Objects.requireNonNullElse(site.join(one, other), one)
                            : one));
      }
    }
    wanted.forEach(bindings::putIfAbsent);
    bindings.keySet().retainAll(callee.typeParameters());
  }

  /** Waits for a type that inference has yet to learn, such as the result of a lambda. */
  private static Type settled(Site site, Type type) {
    return site.typed(Exprs.cast(Exprs.nullValue(site.span()), type)).type().current();
  }

  private static @Nullable Type patternFor(Signature callee, ArgumentSyntax form, int position) {
    List<Signature.Parameter> parameters = callee.parameters();
    if (form.name() != null) {
      int index = callee.indexOf(form.name());
      return index < 0 ? null : parameters.get(index).type();
    }
    for (int index = 0; index < parameters.size() && !form.skipped(); index++) {
      Signature.Parameter parameter = parameters.get(index);
      if (parameter.role() == Signature.Role.REST) {
        return form.spread() ? parameter.type() : Types.element(parameter.type());
      } else if (index == position && !form.spread()) {
        return parameter.type();
      }
    }
    return null;
  }
}
