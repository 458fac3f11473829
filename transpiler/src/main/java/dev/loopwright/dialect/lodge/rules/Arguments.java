package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.ArgumentMatcher;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.runtime.lodge.Checked;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Matches a call's arguments to the parameters: by position, by name, by default, and spread. */
public final class Arguments {

  private final Site site;
  private final Signature callee;
  private final int fixed;

  private final ArgumentMatcher matcher;
  private final boolean variadic;
  private final List<Expr> extra = new ArrayList<>();
  private final Set<Expr> spreadExtra = Collections.newSetFromMap(new IdentityHashMap<>());
  private final KeywordArguments keywords;
  private int next;

  private Arguments(Site site, Signature callee) {
    this.site = site;
    this.callee = callee;
    List<Signature.Parameter> parameters = callee.parameters();
    fixed =
        (int)
            parameters.stream()
                .filter(
                    each ->
                        each.role() == Signature.Role.PLAIN
                            || each.role() == Signature.Role.POSITIONAL)
                .count();
    variadic = fixed < parameters.size() && parameters.get(fixed).role() == Signature.Role.REST;
    keywords = new KeywordArguments(site, callee);
    matcher =
        new ArgumentMatcher(
            site, callee.name(), parameters.stream().map(each -> each.variable().name()).toList());
  }

  /** One value for each parameter, from the site's last operands. */
  static List<Expr> bind(Site site, Signature callee, List<ArgumentSyntax> forms) {
    Arguments arguments = new Arguments(site, callee);
    int first = site.operandCount() - forms.size();
    for (int index = 0; index < forms.size(); index++) {
      ArgumentSyntax form = forms.get(index);
      if (form.name() != null) {
        arguments.named(form.name(), first + index);
      } else if (form.skipped()) {
        arguments.nextType(site.untyped(first + index).span());
        arguments.next += arguments.next < arguments.fixed ? 1 : 0;
      } else if (form.spread() && Kind.DICTIONARY.has(site.type(first + index))) {
        arguments.keywords.expand(site.operand(first + index));
      } else if (form.spread()) {
        arguments.spread(site.operand(first + index), forms.subList(index + 1, forms.size()));
      } else {
        Type type = arguments.nextType(site.untyped(first + index).span());
        Expr value = site.operandAs(first + index, type);
        arguments.positional(value);
      }
    }
    return arguments.all();
  }

  private Type nextType(Span argument) {
    if (fixed == 0 && callee.function().is(Function.Trait.CONSTRUCTOR)) {
      matcher.requireRoom(next, argument, "a class takes them in a method `fun new(...)`");
    }
    matcher.requireRoom(next, argument);
    if (next == fixed && !variadic) {
      throw new Rejection(
          argument,
          Message.TOO_MANY_POSITIONAL,
          callee.name(),
          Words.count(fixed, "argument"),
          callee.parameters().get(next).label());
    }
    Type type = callee.parameters().get(next).type();
    return next < fixed ? type : Types.element(type);
  }

  private void positional(Expr value) {
    if (next < fixed) {
      set(next++, value);
    } else {
      extra.add(value);
    }
  }

  private void named(String name, int operand) {
    if (keywords.captures(name, operand)) {
      return;
    }
    Span span = site.untyped(operand).span();
    int index = matcher.positionOf(name, span);
    if (callee.parameters().get(index).role() == Signature.Role.POSITIONAL) {
      throw new Rejection(span, Message.POSITIONAL_BY_NAME, name);
    }
    set(index, site.operandAs(operand, callee.parameters().get(index).type()));
  }

  private void set(int index, Expr value) {
    matcher.give(index, value, "to compare it with something, write `==`");
  }

  private void spread(Expr value, List<ArgumentSyntax> later) {
    Span span = value.span();
    Kind kind = Kind.of(value.type());
    if (kind != Kind.LIST && kind != Kind.ARRAY && kind != Kind.TUPLE) {
      throw new Rejection(span, Message.SPREAD_TYPE, TypeNames.of(value.type()));
    }

    int size = Types.size(value.type());
    boolean leavesRest = variadic && kind != Kind.TUPLE;
    int taken = leavesRest ? fixed - next : size;
    Expr source = value;
    if (size != Types.ANY_SIZE) {
      taken = Math.min(taken, size);
    } else if (!variadic) {
      taken = Math.max(0, fixed - next - later.size());
      String check = kind == Kind.LIST ? "expand" : "sized";
      source =
          Exprs.cast(
              Exprs.callStatic(span, Checked.class, check, value, Exprs.literal(span, taken)),
              value.type());
    }
    Expr values = site.typed(site.once(site.typed(source), "values"));
    boolean mayFallShort = false;
    for (int index = 0; index < taken; index++) {
      Expr element = site.convert(site.typed(part(values, index)), nextType(span));
      Expr otherwise =
          size == Types.ANY_SIZE && leavesRest
              ? callee.parameters().get(next).defaultValue()
              : null;
      mayFallShort |= otherwise != null;
      positional(
          otherwise == null
              ? element
              : Exprs.conditional(
                  span,
                  Exprs.binary(
                      span,
                      Operator.GREATER,
                      Sequences.length(span, values),
                      Exprs.literal(span, index)),
                  element,
                  otherwise));
    }
    if (leavesRest && taken != size) {
      Expr from =
          mayFallShort
              ? Exprs.callStatic(
                  span,
                  Math.class,
                  "min",
                  Exprs.literal(span, taken),
                  Sequences.length(span, values))
              : Exprs.literal(span, taken);
      Expr rest = taken == 0 ? values : Exprs.operation(span, "*", Sequences::slice, values, from);
      extra.add(rest);
      spreadExtra.add(rest);
    }
  }

  private static Expr part(Expr values, int index) {
    Span span = values.span();
    Expr position = Exprs.literal(span, index);
    return switch (Kind.of(values.type())) {
      case TUPLE -> Tuples.part(span, values, index);
      case ARRAY -> Exprs.element(span, values, position);
      default -> Exprs.callMethod(span, values, Sequences.accessor("get", values.type()), position);
    };
  }

  private List<Expr> all() {
    if (variadic && (!matcher.isGiven(fixed) || !extra.isEmpty())) {
      Type rest = callee.parameters().get(fixed).type();
      set(fixed, Exprs.cast(gather(rest), rest));
    }
    return keywords.override(matcher.complete(keywords::defaultAt));
  }

  /** The array or the list for the variadic parameter. */
  private Expr gather(Type rest) {
    Type element = Types.element(rest);
    boolean isList = Kind.LIST.has(rest);
    Span span = site.span();
    if (spreadExtra.isEmpty()) {
      return isList ? Containers.list(span, rest, extra) : Containers.array(span, element, extra);
    }
    Variable list =
        Variable.declared(
            span,
            "arguments",
            isList ? rest : Types.list(element, RuntimeTypes.unboxedList(element)));
    Expr gathered = Exprs.read(span, list);
    String add = Sequences.accessor("add", list.type());
    List<Stmt> steps = new ArrayList<>();
    steps.add(new Stmt.Declare(span, list, Containers.list(span, list.type(), List.of())));
    for (Expr value : extra) {
      if (spreadExtra.contains(value)) {
        Variable each = Variable.inferred(span, "argument");
        Rule convert = inner -> inner.operandAs(0, element);
        Expr converted = Exprs.operation(span, "*", convert, Exprs.read(span, each));
        Stmt.Block body =
            Stmt.block(span, Stmt.evaluate(Exprs.callMethod(span, gathered, add, converted)));
        steps.add(new Stmt.Loop(span, new Label(null, ""), new Driver.Each(each, value), body));
      } else {
        steps.add(Stmt.evaluate(Exprs.callMethod(span, gathered, add, value)));
      }
    }
    Expr array = Containers.emptyArray(element, Exprs.callMethod(span, gathered, "size"));
    return Exprs.sequence(
        span,
        steps,
        isList ? gathered : Exprs.callStatic(span, FixedArrays.class, "fill", array, gathered));
  }

  public static void requirePlain(Site site, String callee, List<ArgumentSyntax> forms) {
    if (!forms.stream().allMatch(ArgumentSyntax::isPlain)) {
      throw site.reject(Message.PLAIN_ARGUMENTS_ONLY, callee);
    }
  }
}
