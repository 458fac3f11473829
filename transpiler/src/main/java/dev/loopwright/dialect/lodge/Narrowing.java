package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A variable inside a case of a {@code swype}, where it has the type that was tested for. That
 * lasts until the case assigns it a value of another type.
 */
final class Narrowing implements Symbol {
  private final Symbol outer;
  private final Variable variable;
  private final Frame frame;
  private final int loopDepth;
  private boolean assigned;
  private boolean used;
  private boolean captured;

  // These two depend on types, so inference settles them, in the order of the source.
  private int endsAt = Integer.MAX_VALUE;
  private @Nullable Type inPlace;

  Narrowing(Symbol outer, Variable variable, Frame frame) {
    this.outer = outer;
    this.variable = variable;
    this.frame = frame;
    this.loopDepth = frame.loops().size();
  }

  Symbol outer() {
    return outer;
  }

  /** Holds the value under its narrow type. */
  Variable variable() {
    return variable;
  }

  boolean isAssigned() {
    return assigned;
  }

  boolean isUsed() {
    return used;
  }

  /** Makes the case read the outer variable itself, as this type. */
  void readInPlace(Type type) {
    inPlace = type;
  }

  Expr read(Span span, Expr outerRead, Frame from) {
    used = true;
    Rule rule =
        site -> {
          if (span.start() >= endsAt) {
            return site.untyped(1);
          }
          return inPlace == null ? site.untyped(0) : Unions.narrow(site.operand(1), inPlace);
        };
    captured |= from != frame;
    return Exprs.operation(span, variable.name(), rule, Exprs.read(span, variable), outerRead);
  }

  /** Whether a function defined in the case reads it, perhaps after the case has ended. */
  boolean isCaptured() {
    return captured;
  }

  UnaryOperator<Expr> writer(
      Span span, Expr outerRead, UnaryOperator<Expr> outerWrite, Frame from) {
    used = true;
    assigned = true;
    boolean repeats = from != frame || frame.loops().size() > loopDepth;
    Rule rule =
        site -> {
          if (span.start() >= endsAt) {
            return outerWrite.apply(site.untyped(2));
          }
          Expr stored = site.operand(2, site.type(0));
          if (site.converts(stored, site.type(0))) {
            return outerWrite.apply(Exprs.assign(span, site.untyped(0), stored));
          } else if (repeats) {
            throw site.reject(
                "the `swype` around this has made `"
                    + outerRead.span().text()
                    + "` "
                    + TypeNames.of(site.type(0))
                    + ", and this is "
                    + TypeNames.of(stored.type()),
                "put the `swype` inside the loop or function that assigns it");
          }
          endsAt = span.end();
          return outerWrite.apply(stored);
        };
    return value -> Exprs.operation(span, ":=", rule, Exprs.read(span, variable), outerRead, value);
  }
}
