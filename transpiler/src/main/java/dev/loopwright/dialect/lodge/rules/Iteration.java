package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.rules.ListCode;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.Generators;
import dev.loopwright.runtime.lodge.Sources;
import dev.loopwright.runtime.lodge.Strings;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be looped over, as something that Java can loop over. */
public final class Iteration {
  private Iteration() {}

  /**
   * The source of a {@code loop over}.
   *
   * @param changes whether the loop's body adds to it or removes from it
   */
  public static Rule source(Classes classes, boolean changes) {
    return site -> {
      Expr value = Unions.bounded(site, site.operand(0));
      if (Kind.STRING.has(value) && !classes.usesBraces()) {
        return chars(value);
      } else if (Kind.LIST.has(value) && changes) {
        return Exprs.callStatic(site.span(), Loops.class, "live", value);
      }
      return Kind.ARRAY.has(value) ? value : iterable(site, value, classes);
    };
  }

  /** A typed Java {@code Iterable} of the value's elements. */
  static Expr iterable(Site site, Expr value, Classes classes) {
    Span span = value.span();
    return site.typed(
        switch (Kind.of(value.type())) {
          case LIST, SET, GENERATOR, ITERABLE, FILE -> value;
          case DICTIONARY -> Exprs.callMethod(span, value, "keySet");
          case STRING ->
              classes.usesBraces()
                  ? Exprs.callStatic(span, Strings.class, "characters", value)
                  : asList(chars(value), Types.CHAR);
          case ARRAY -> asList(value, Types.element(value.type()));
          case TUPLE -> Tuples.asList(site, value);
          default -> ofObject(site, value, classes);
        });
  }

  /** As {@link #iterable}, for what only reads the elements, and so needs no copy of them. */
  static Expr toRead(Site site, Expr value, Classes classes) {
    Expr original = Kind.LIST.has(value) ? ListCode.copiedFrom(value.withoutAlias()) : null;
    return original != null ? original : iterable(site, value, classes);
  }

  /**
   * Null if it has no elements of that type. An {@code Iterable} asks for them anew at each visit.
   */
  static @Nullable Expr adapted(Site site, Expr value, Type target, Classes classes) {
    Span span = value.span();
    ClassInfo info = classes.find(value.type());
    if (info != null && !info.has(Kind.GENERATOR.has(target) ? "next" : "iterator")) {
      return null;
    }
    Variable source = Variable.declared(span, "source", value.type());
    Type wanted = Types.element(target);
    Expr elements =
        Exprs.operation(
            span,
            "loop over",
            inner -> iterable(inner, inner.operand(0), classes),
            Exprs.read(span, source));
    Expr sample = iterable(site, value, classes);
    Variable element = Variable.declared(span, "element", elementType(site, sample));
    if (!classes.fits(element.type(), wanted)) {
      return null;
    }
    if ((Kind.GENERATOR.has(target) && !Kind.GENERATOR.has(sample))
        || !element.type().equals(wanted)) {
      elements =
          Exprs.callStatic(
              span,
              Generators.class,
              "map",
              elements,
              Exprs.lambda(
                  span,
                  List.of(element),
                  wanted,
                  Stmt.block(span, new Stmt.Return(span, Exprs.read(span, element)))));
    }
    return Kind.GENERATOR.has(target)
        ? Exprs.sequence(span, List.of(new Stmt.Declare(span, source, value)), elements)
        : Exprs.callStatic(
            span,
            Sources.class,
            "anew",
            value,
            Exprs.lambda(
                span, List.of(source), target, Stmt.block(span, new Stmt.Return(span, elements))));
  }

  static Type elementType(Site site, Expr iterable) {
    return Objects.requireNonNull(site.viewAs(iterable.type(), Iterable.class)).argument(0);
  }

  /** A new Lodge list of a Java {@code Iterable}'s elements. */
  static Expr toList(Site site, Expr iterable, Classes classes) {
    Type element = elementType(site, iterable);
    Type type = classes.listOf(element);
    return Exprs.cast(
        Containers.isUnboxed(type)
            ? ListCode.copyOf(site.span(), element, iterable)
            : Exprs.callStatic(site.span(), Lists.class, "copyOf", iterable),
        type);
  }

  static Expr asList(Expr array, Type element) {
    return element.representation() instanceof Type.Primitive
        ? Exprs.callStatic(array.span(), FixedArrays.class, "asList", array)
            .withTypeArguments(element)
        : Exprs.callStatic(array.span(), Arrays.class, "asList", array).withTypeArguments(element);
  }

  private static Expr chars(Expr text) {
    return Exprs.callMethod(text.span(), text, "toCharArray");
  }

  /** An object may hand out its elements itself, or have an {@code iterator()} that does. */
  private static Expr ofObject(Site site, Expr value, Classes classes) {
    Span span = value.span();
    Signature iterator = classes.method(value.type(), "iterator");
    ClassInfo info = classes.find(value.type());
    if (iterator != null
        && iterator.parameters().isEmpty()
        && classes.find(iterator.result()) != info) {
      return iterable(
          site, site.typed(Exprs.call(span, value, iterator.function(), List.of())), classes);
    } else if (info == null
        || info.has("next")
        || !info.has("length")
        || !info.has(OperatorMethods.INDEX)) {
      return iterator(value, classes);
    }
    Expr object = site.once(value, "source");
    Members length = new Members(classes, "length", Set.of());
    Expr count =
        Exprs.operation(
            span,
            "length",
            info.methods().containsKey("length") ? length.call(List.of()) : length::read,
            object);
    Variable index = Variable.declared(span, "index", Types.LONG);
    Expr element =
        Exprs.operation(span, "[]", new Indexing(classes)::read, object, Exprs.read(span, index));
    return Exprs.callStatic(
        span,
        Generators.class,
        "map",
        Exprs.operation(
            span,
            "range",
            Ranges::generator,
            Exprs.literal(span, 0L),
            Exprs.literal(span, 1L),
            count),
        Exprs.lambda(span, List.of(index), element));
  }

  private static Expr iterator(Expr value, Classes classes) {
    Signature hasNext = classes.method(value.type(), "has_next");
    Signature next = classes.method(value.type(), "next");
    if (next == null
        || !next.parameters().isEmpty()
        || next.result() == Types.NOTHING
        || (hasNext == null
            ? !classes.usesBraces()
            : !hasNext.parameters().isEmpty() || hasNext.result() != Types.BOOL)) {
      throw new Rejection(
          value.span(),
          Message.NO_ELEMENTS,
          TypeNames.of(value.type(), classes.syntax()),
          Kind.UNION.has(value)
              ? "use `swype` to find out which of these types it is"
              : "an object needs the methods `has_next() bool` and `next()`");
    }
    // The brace syntax's `Generator` has only `next()`, and so no end.
    if (hasNext == null) {
      return Exprs.callStatic(
          value.span(), Generators.class, "repeating", value, calling(value, next));
    }
    return Exprs.callStatic(
        value.span(), Sources.class, "of", value, calling(value, hasNext), calling(value, next));
  }

  private static Expr calling(Expr object, Signature method) {
    Span span = object.span();
    Variable source = Variable.declared(span, "source", object.type());
    Expr call = Exprs.call(span, Exprs.read(span, source), method.function(), List.of());
    return Exprs.lambda(span, List.of(source), call);
  }

  /** The values of the range that is the operand, as a list. */
  public static Rule listOfRange(Classes classes) {
    return site -> toList(site, site.operand(0), classes);
  }
}
