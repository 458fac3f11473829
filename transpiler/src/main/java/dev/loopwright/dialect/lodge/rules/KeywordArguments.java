package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call that go into a keyword capture, or come out of a dictionary. */
final class KeywordArguments {
  private final Site site;
  private final Signature callee;
  private final @Nullable Type capture;
  private final List<Expr> captured = new ArrayList<>();
  private final List<Expr> dictionaries = new ArrayList<>();

  /** For each name that is written out, how many dictionaries come before it. */
  private final Map<String, Integer> written = new HashMap<>();

  KeywordArguments(Site site, Signature callee) {
    this.site = site;
    this.callee = callee;
    capture =
        callee.parameters().stream()
            .filter(each -> each.role() == Signature.Role.KEYWORD_REST)
            .map(Signature.Parameter::type)
            .findFirst()
            .orElse(null);
  }

  /** Takes a named argument, if no parameter has its name and there is a capture. */
  boolean captures(String name, int operand) {
    written.put(name, dictionaries.size());
    int index = callee.indexOf(name);
    if (capture == null
        || (index >= 0 && callee.parameters().get(index).role() != Signature.Role.KEYWORD_REST)) {
      return false;
    }
    Expr value = site.operandAs(operand, capture.parts().get(1));
    Span span = value.span();
    captured.add(
        Tuples.of(
            span, Types.tuple(span, capture.parts()), List.of(Exprs.literal(span, name), value)));
    return true;
  }

  void expand(Expr dictionary) {
    if (!Kind.STRING.has(Types.element(dictionary.type()))
        || (capture != null && !capture.equals(dictionary.type()))) {
      throw new Rejection(
          dictionary.span(),
          Message.KEYWORD_SPREAD_TYPE,
          site.describe(dictionary.type()),
          callee.name());
    }
    dictionaries.add(site.once(dictionary, "keywords"));
  }

  @Nullable Expr defaultAt(int position) {
    Signature.Parameter parameter = callee.parameters().get(position);
    if (parameter.role() != Signature.Role.KEYWORD_REST) {
      return parameter.defaultValue();
    }
    Span span = site.span();
    Expr all = Containers.dictionary(span, parameter.type(), captured);
    for (int index = 0; index < dictionaries.size(); index++) {
      List<Expr> arguments = new ArrayList<>(List.of(all, dictionaries.get(index)));
      int current = index;
      Stream.concat(
              callee.parameters().stream()
                  .filter(Signature.Parameter::isOptional)
                  .map(Signature.Parameter::label),
              written.keySet().stream().filter(name -> isWrittenAfter(name, current)).sorted())
          .forEach(name -> arguments.add(Exprs.literal(span, name)));
      all =
          Exprs.cast(
              Exprs.callStatic(span, Dictionaries.class, "withOthers", arguments),
              parameter.type());
    }
    return all;
  }

  /** Lets each dictionary replace the optional arguments that come before it. */
  List<Expr> override(List<Expr> values) {
    Span span = site.span();
    for (int position = 0; position < values.size(); position++) {
      Signature.Parameter parameter = callee.parameters().get(position);
      for (int index = 0; index < dictionaries.size() && parameter.isOptional(); index++) {
        Expr dictionary = dictionaries.get(index);
        Expr found =
            site.typed(
                Exprs.callMethod(span, dictionary, "get", Exprs.literal(span, parameter.label())));
        if (!isWrittenAfter(parameter.label(), index)) {
          values.set(
              position,
              Exprs.conditional(
                  span,
                  Exprs.callMethod(
                      span, dictionary, "containsKey", Exprs.literal(span, parameter.label())),
                  site.convert(found, parameter.type()),
                  site.once(values.get(position), parameter.label())));
        }
      }
    }
    return values;
  }

  private boolean isWrittenAfter(String name, int dictionary) {
    return written.getOrDefault(name, 0) > dictionary;
  }
}
