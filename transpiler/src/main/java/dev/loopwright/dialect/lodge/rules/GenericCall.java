package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.FunctionTypes;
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
record GenericCall(Classes classes) {

  Map<Type, Type> bindings(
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
    check(site, callee, bindings);
    ofReceiver.forEach(bindings::putIfAbsent);
    return bindings;
  }

  /** For a function that is used as a value of this type, if any is expected. */
  Map<Type, Type> asValue(Site site, Signature function, @Nullable Type target) {
    Map<Type, Type> bindings = new HashMap<>();
    if (target != null) {
      List<Type> parts = target.parts();
      for (int index = 0;
          index < Math.min(parts.size() - 1, function.parameters().size());
          index++) {
        TypeArguments.match(
            function.parameterTypes().get(index), parts.get(index), bindings::putIfAbsent);
      }
      TypeArguments.match(resultOf(function), FunctionTypes.result(target), bindings::putIfAbsent);
      bindings.keySet().retainAll(function.typeParameters());
    }
    check(site, function, bindings);
    return bindings;
  }

  private static Type resultOf(Signature callee) {
    TypeDeclaration owner = callee.function().owner();
    return owner != null && callee.function().is(Function.Trait.CONSTRUCTOR)
        ? owner.type()
        : callee.result();
  }

  private void check(Site site, Signature callee, Map<Type, Type> bindings) {
    classes.boxing().noteArguments(bindings.values());
    if (classes.boxing().isOutdated()) {
      // Any error has the program translated again, and this one is then gone.
      throw site.mismatch();
    }
    for (Type.Parameter parameter : callee.typeParameters()) {
      Type type = bindings.get(parameter);
      if (type == null) {
        throw site.reject(Message.TYPE_ARGUMENT_UNKNOWN, parameter.name(), callee.name());
      } else if (!site.converts(Exprs.defaultValue(site.span(), type), parameter.bound())
          || Sequences.isAdapted(type, parameter.bound())) {
        throw site.reject(
            Message.TYPE_ARGUMENT_MISFIT,
            parameter.name(),
            site.describe(parameter.bound()),
            site.describe(type));
      }
    }
  }

  private static void infer(
      Site site, Signature callee, List<ArgumentSyntax> forms, Map<Type, Type> bindings) {
    Type expected = site.expected();
    Type result = resultOf(callee);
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
