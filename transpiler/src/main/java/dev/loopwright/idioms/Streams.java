package dev.loopwright.idioms;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes short streams. Each method returns null if it is given null, or cannot do what is asked.
 */
public record Streams(IdiomSite site) {
  private static final Map<Type, Class<?>> OF_NUMBERS =
      Map.of(
          Primitive.INT,
          IntStream.class,
          Primitive.LONG,
          LongStream.class,
          Primitive.DOUBLE,
          DoubleStream.class);

  /** The elements of an array, a collection or a range that is written out. */
  public @Nullable Expr of(Expr given) {
    Expr source = given.withoutAlias();
    Type element = JavaContainers.element(source.type());
    Expr earlier = streamBehind(source);
    if (earlier != null) {
      return earlier;
    } else if (source.isCallOf(Range.class, "until") || source.isCallOf(Range.class, "closed")) {
      return Jdk.call(
          site.span(),
          IntStream.class,
          source.isCallOf(Range.class, "until") ? "range" : "rangeClosed",
          typeFor(element, true),
          Typed.operandsOf(source).toArray(new Expr[0]));
    } else if (JavaContainers.isArray(source.type())) {
      return element.representation() instanceof Primitive
              && !OF_NUMBERS.containsKey(element.representation())
          ? null
          : Jdk.call(site.span(), Arrays.class, "stream", typeFor(element, true), source);
    }
    boolean ordered =
        !JavaContainers.isHashed(given.type())
            && source.type().underlying() instanceof Type.Library library
            && Collection.class.isAssignableFrom(library.javaClass());
    return ordered ? Jdk.method(source, "stream", typeFor(element, false)) : null;
  }

  /**
   * The stream that a container was just collected from, if going on with it changes no order of
   * effects.
   */
  private @Nullable Expr streamBehind(Expr source) {
    Expr inner = source instanceof Expr.Cast cast ? cast.operand() : source;
    if (inner.isCallOf(ArrayList.class, Expr.LibraryCall.NEW)
        && Typed.operandsOf(inner).size() == 1) {
      return streamBehind(Typed.operandsOf(inner).get(0));
    }
    if (!(inner instanceof Expr.LibraryCall call
        && call.receiver() != null
        && isStream(call.receiver().type())
        && site.operands().stream().allMatch(site.facts()::isPure))) {
      return null;
    }
    return call.receiver() instanceof Expr.LibraryCall boxing && boxing.name().equals("boxed")
        ? boxing.receiver()
        : call.receiver();
  }

  private static boolean isStream(Type type) {
    return type.is(Stream.class) || OF_NUMBERS.values().stream().anyMatch(type::is);
  }

  private static Type typeFor(Type element, boolean unboxed) {
    Class<?> numbers = unboxed ? OF_NUMBERS.get(element.representation()) : null;
    return numbers == null ? Type.of(Stream.class, element) : Type.of(numbers);
  }

  private static Type elementOf(Expr stream) {
    return OF_NUMBERS.entrySet().stream()
        .filter(entry -> stream.type().is(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> stream.type().parts().get(0));
  }

  /** A step that keeps the type of the elements, such as {@code filter}. */
  public @Nullable Expr then(@Nullable Expr stream, String name, Expr... arguments) {
    return stream == null ? null : end(stream, name, stream.type(), arguments);
  }

  public @Nullable Expr end(@Nullable Expr stream, String name, Type result, Expr... arguments) {
    return stream == null ? null : Jdk.method(stream, name, result, arguments);
  }

  public @Nullable Expr map(@Nullable Expr stream, Expr function, boolean unboxed) {
    if (stream == null || !(function instanceof Expr.Lambda lambda)) {
      return null;
    }
    Type result = ((Type.Callable) lambda.type()).result().current();
    Type type = typeFor(result, unboxed || !stream.type().is(Stream.class));
    String name =
        type.is(((Type.Library) stream.type()).javaClass())
            ? "map"
            : type.is(Stream.class)
                ? "mapToObj"
                : "mapTo" + ((Type.Library) type).javaClass().getSimpleName().replace("Stream", "");
    return Jdk.method(stream, name, type, function);
  }

  public @Nullable Expr unboxed(@Nullable Expr stream) {
    if (stream == null || !stream.type().is(Stream.class)) {
      return stream;
    }
    Type element = elementOf(stream).representation();
    if (!(element instanceof Primitive number) || !OF_NUMBERS.containsKey(element)) {
      return null;
    } else if (stream instanceof Expr.LibraryCall last && last.name().equals("map")) {
      return map(last.receiver(), last.arguments().get(0), true);
    }
    return map(
        stream,
        Jdk.lambda(
            site.span(),
            "n",
            number,
            box -> Jdk.method(box, number.javaClass().getName() + "Value", number)),
        true);
  }

  public @Nullable Expr boxed(@Nullable Expr stream) {
    return stream == null || stream.type().is(Stream.class)
        ? stream
        : end(stream, "boxed", typeFor(elementOf(stream), false));
  }

  /** The array or list that the site must yield. */
  public @Nullable Expr collect(@Nullable Expr stream) {
    Type type = site.type();
    if (JavaContainers.isPlainList(type)) {
      Expr list = end(boxed(stream), "toList", Type.of(List.class, JavaContainers.element(type)));
      return list != null && site.facts().resultChanges()
          ? Jdk.construct(site.span(), ArrayList.class, type, list)
          : list;
    }
    if (!(type.underlying() instanceof Type.Array array)) {
      return null;
    }
    if (array.element().representation() instanceof Primitive) {
      return end(unboxed(stream), "toArray", type);
    }
    return end(
        stream,
        "toArray",
        type,
        Jdk.lambda(
            site.span(),
            "length",
            Primitive.INT,
            length -> new Expr.NewArray(site.span(), array, true, List.of(length), array)));
  }

  /** The elements as Java spells them, with a separator, and perhaps an opening and a closing. */
  public @Nullable Expr joined(Expr elements, Expr... delimiters) {
    Type element = JavaContainers.element(elements.type());
    Expr texts =
        element.equals(Type.STRING)
            ? of(elements)
            : map(
                of(elements),
                Jdk.lambda(
                    site.span(),
                    "element",
                    element,
                    each -> Jdk.call(site.span(), String.class, "valueOf", Type.STRING, each)),
                false);
    return end(
        texts,
        "collect",
        Type.STRING,
        Jdk.call(site.span(), Collectors.class, "joining", Type.of(Collector.class), delimiters));
  }
}
