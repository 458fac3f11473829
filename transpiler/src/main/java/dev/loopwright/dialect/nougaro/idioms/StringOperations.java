package dev.loopwright.dialect.nougaro.idioms;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.Streams;
import dev.loopwright.runtime.nougaro.Host;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Terminal;
import dev.loopwright.runtime.nougaro.TextFiles;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Idioms for the methods of {@link Strings}, which count in code points. */
public record StringOperations(IdiomSite site, boolean mayHavePairs) {
  /** Whether a surrogate can get into the typed program: by a literal, a code or any input. */
  public static boolean mayHavePairs(Program program) {
    return program.purpose() != Purpose.SINGLE_FILE
        || program.allCode().stream()
            .anyMatch(code -> Trees.anyExpr(code, StringOperations::mayBringPairs));
  }

  private static boolean mayBringPairs(Expr expr) {
    String literal = expr.literalText();
    return literal != null
        ? literal.chars().anyMatch(unit -> Character.isSurrogate((char) unit))
        : expr.isCallOf(Strings.class, "chr")
            || (expr instanceof Expr.LibraryCall call
                && (call.owner() == Terminal.class
                    || call.owner() == TextFiles.class
                    || call.owner() == Host.class));
  }

  @Nullable Expr translate() {
    if (site.facts().purpose() != Purpose.SINGLE_FILE) {
      return site.name().equals("equals")
              && site.count() == 2
              && site.operand(0).isCallOf(Strings.class, "get")
          ? sameCharacter()
          : null;
    }
    return !site.isOf(Strings.class)
        ? null
        : switch (site.name()) {
          case "length" ->
              mayHavePairs
                  ? site.let(
                      site.operand(0),
                      "text",
                      text ->
                          Jdk.method(
                              text, "codePointCount", Primitive.INT, site.literal(0), length(text)))
                  : length(site.operand(0));
          case "get" ->
              mayHavePairs
                  ? null
                  : character(
                      site.operand(1) instanceof Expr.Cast widened
                              && widened.operand().type() == Primitive.INT
                          ? widened.operand()
                          : site.operand(1));
          case "characters" -> characters(new Streams(site));
          default -> null;
        };
  }

  private static Expr length(Expr text) {
    return Jdk.method(text, "length", Primitive.INT);
  }

  private @Nullable Expr character(Expr index) {
    // The front end passes an int only for an index that is never negative.
    return site.formerType(1) == Primitive.INT
            || site.facts().bounds(1).isWithin(Interval.of(0, Integer.MAX_VALUE))
        ? Jdk.call(
            site.span(),
            String.class,
            "valueOf",
            Type.STRING,
            Jdk.method(site.operand(0), "charAt", Primitive.CHAR, Typed.cast(index, Primitive.INT)))
        : null;
  }

  private @Nullable Expr characters(Streams streams) {
    Expr spell =
        Jdk.lambda(
            site.span(),
            "code",
            Primitive.INT,
            code -> Jdk.call(site.span(), Character.class, "toString", Type.STRING, code));
    return streams.collect(
        streams.map(
            Jdk.method(site.operand(0), "codePoints", Type.of(IntStream.class)), spell, false));
  }

  /** Codes compare faster than strings. */
  private @Nullable Expr sameCharacter() {
    Expr other = code(site.operand(1));
    return other == null
        ? null
        : Typed.binary(Operator.EQUAL, requireNonNull(code(site.operand(0))), other);
  }

  private @Nullable Expr code(Expr character) {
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
