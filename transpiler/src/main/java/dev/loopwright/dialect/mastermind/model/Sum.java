package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An expression: cells and constants, added and subtracted modulo 256. */
public record Sum(List<Term> terms, Span span) {

  /** What a sum adds or subtracts. */
  public sealed interface Operand permits Place, Constant, Group {}

  /** A constant from 0 to 255, which its author may have written as a character. */
  public record Constant(int value, boolean character, Span span) implements Operand {}

  /** A sum in parentheses. */
  public record Group(Sum sum) implements Operand {}

  /** An operand with its sign. */
  public record Term(boolean negative, Operand operand) {
    public Term negated() {
      return new Term(!negative, operand);
    }
  }

  public static Sum of(Operand operand, Span span) {
    return new Sum(List.of(new Term(false, operand)), span);
  }

  public static Sum of(int constant, Span span) {
    return of(new Constant(constant, false, span), span);
  }

  /** Returns the cell that this sum names, if it does nothing else. */
  public Optional<Place> lonePlace() {
    return terms.size() == 1
            && !terms.get(0).negative()
            && terms.get(0).operand() instanceof Place p
        ? Optional.of(p)
        : Optional.empty();
  }

  /** Returns the terms with all parentheses multiplied out. */
  public List<Term> flatTerms() {
    List<Term> flat = new ArrayList<>();
    flatten(false, flat);
    return flat;
  }

  private void flatten(boolean negate, List<Term> flat) {
    for (Term term : terms) {
      if (term.operand() instanceof Group group) {
        group.sum().flatten(negate != term.negative(), flat);
      } else {
        flat.add(negate ? term.negated() : term);
      }
    }
  }

  /** Returns the cells that it reads. */
  public List<Place> places() {
    return flatTerms().stream()
        .map(Term::operand)
        .filter(Place.class::isInstance)
        .map(Place.class::cast)
        .toList();
  }

  public boolean isConstant() {
    return places().isEmpty();
  }

  /** Returns the total of its constants, not yet reduced modulo 256. */
  public int constantPart() {
    int total = 0;
    for (Term term : flatTerms()) {
      if (term.operand() instanceof Constant constant) {
        total += term.negative() ? -constant.value() : constant.value();
      }
    }
    return total;
  }
}
