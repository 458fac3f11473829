package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Unions;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private int lastRead = -1;
  private boolean captured;

  // These two depend on types, so inference settles them, in the order of the source.
  private final Map<Integer, List<Span>> endings = new HashMap<>();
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

  boolean isRead() {
    return lastRead >= 0;
  }

  /** Makes the case read the outer variable itself, as this type. */
  void readInPlace(Type type) {
    inPlace = type;
  }

  Expr read(Span span, Expr outerRead, Frame from) {
    lastRead = Math.max(lastRead, span.start());
    Rule rule =
        site -> {
          if (hasEnded(span)) {
            return site.untyped(1);
          }
          return inPlace == null ? site.untyped(0) : Unions.narrow(site.operand(1), inPlace);
        };
    captured |= from != frame;
    return Exprs.operation(span, variable.name(), rule, Exprs.read(span, variable), outerRead);
  }

  /** Whether the variable's own function may go on, and assign it, before the case reads it. */
  boolean outlastsOthersCode(Symbol.Local local) {
    return captured || (frame.yields() && local.frame() != frame);
  }

  private boolean hasEnded(Span use) {
    return endings.entrySet().stream()
        .anyMatch(
            ending ->
                use.start() >= ending.getKey()
                    && ending.getValue().stream()
                        .noneMatch(
                            branch -> branch.start() <= use.start() && use.start() < branch.end()));
  }

  /**
   * @param otherBranches the later code that does not run if the assignment does
   */
  UnaryOperator<Expr> writer(
      Span span,
      Expr outerRead,
      UnaryOperator<Expr> outerWrite,
      Frame from,
      List<Span> otherBranches) {
    assigned = true;
    boolean repeats = from != frame || frame.loops().size() > loopDepth;
    Rule rule =
        site -> {
          if (hasEnded(span) || !isRead()) {
            return outerWrite.apply(site.untyped(2));
          }
          Type type = inPlace == null ? site.type(0) : inPlace;
          Expr stored = site.operand(2, type == Types.NONE ? site.type(1) : type);
          if (type != Types.NONE && site.converts(stored, type)) {
            boolean isReadAgain = repeats || captured || lastRead >= span.end();
            return outerWrite.apply(
                inPlace == null && isReadAgain
                    ? Exprs.assign(span, site.untyped(0), stored)
                    : site.convert(stored, type));
          } else if (repeats) {
            throw site.reject(
                Message.NARROWED_ASSIGNMENT,
                outerRead.span().text(),
                TypeNames.of(type),
                TypeNames.of(stored.type()));
          }
          endings.put(span.end(), otherBranches);
          return outerWrite.apply(stored);
        };
    return value -> Exprs.operation(span, ":=", rule, Exprs.read(span, variable), outerRead, value);
  }
}
