package dev.loopwright.dialect.nougaro.idioms;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.TextIdioms;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Values;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The table of Nougaro's idioms. */
public record NougaroIdioms() implements Idioms {
  private static final Set<String> MOVING =
      Set.of(
          "of", "copyOf", "get", "pick", "replace", "append", "insert", "pop", "remove", "reverse",
          "repeat");

  @Override
  public @Nullable Expr translate(IdiomSite site) {
    if (site.isOf(Lists.class)) {
      return new ListOperations(site).translate();
    } else if (site.name().equals("equals")
        && site.count() == 2
        && site.facts().purpose() != Purpose.SINGLE_FILE
        && site.operand(0).isCallOf(Strings.class, "get")) {
      Expr other = code(site, site.operand(1));
      return other == null
          ? null
          : Typed.binary(Operator.EQUAL, requireNonNull(code(site, site.operand(0))), other);
    } else if (site.call().isCallOf(Values.class, "str")) {
      return text(site, site.operand(0));
    } else if (site.call().isCallOf(Strings.class, "length")
        && site.facts().purpose() == Purpose.SINGLE_FILE) {
      return site.let(
          site.operand(0),
          "text",
          text ->
              Jdk.method(
                  text,
                  "codePointCount",
                  Primitive.INT,
                  site.literal(0),
                  Jdk.method(text, "length", Primitive.INT)));
    }
    return null;
  }

  @Override
  public boolean onlyMoves(Expr.LibraryCall call) {
    return call.owner() == Lists.class && MOVING.contains(call.name());
  }

  private static @Nullable Expr text(IdiomSite site, Expr value) {
    if (value.type() == Primitive.BOOLEAN && site.facts().purpose() == Purpose.SINGLE_FILE) {
      return new Expr.Conditional(
          site.span(), value, site.literal("1"), site.literal("0"), Type.STRING);
    } else if (printsAlike(value.type(), JavaContainers::isArray)) {
      return TextIdioms.ofArray(value);
    } else if (printsAlike(value.type(), JavaContainers::isPlainList)) {
      return Jdk.method(value, "toString", Type.STRING);
    }
    return null;
  }

  /** Whether it is ints in containers of one kind, which Java prints as Nougaro does. */
  private static boolean printsAlike(Type type, Predicate<Type> kind) {
    return !type.isNullable()
        && kind.test(type)
        && (JavaContainers.element(type) == Primitive.LONG
            || printsAlike(JavaContainers.element(type), kind));
  }

  /** The code of what is certain to be one character, which compares faster than a string. */
  private static @Nullable Expr code(IdiomSite site, Expr character) {
    String literal = character.literalText();
    if (literal != null) {
      return literal.length() == 1 ? site.literal(literal.charAt(0)) : null;
    }
    return character.isCallOf(Strings.class, "get")
        ? Jdk.call(
            character.span(),
            Strings.class,
            "codeAt",
            Primitive.INT,
            Typed.operandsOf(character).toArray(new Expr[0]))
        : null;
  }
}
