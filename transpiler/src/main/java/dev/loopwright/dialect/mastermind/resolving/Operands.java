package dev.loopwright.dialect.mastermind.resolving;

import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Namespace;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.model.Struct;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.dialect.mastermind.syntax.MastermindLexer;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ListContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.SelectorContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.SumContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.TargetContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.TermContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ValueContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Resolves the places and sums in a statement. */
final class Operands {
  private final Sources sources;
  private final Literals literals;

  Operands(Sources sources, Literals literals) {
    this.sources = sources;
    this.literals = literals;
  }

  /** Resolves a variable or a part of one, of any type. */
  Place place(TargetContext target, Namespace names) {
    String name = target.NAME().getText();
    Slot slot = names.variable(name);
    if (slot == null) {
      Span span = sources.span(target.NAME().getSymbol());
      throw names.isEmbedded()
          ? new Rejection(span, Message.NO_VARIABLE_IN_BRAINFUCK, name)
          : new Rejection(span, Message.NO_VARIABLE, name).suggesting(name, names.variableNames());
    }
    Place place = Place.of(slot, sources.span(target));
    for (SelectorContext selector : target.selector()) {
      Shape whole = place.shape();
      place =
          place.then(selector.sum() == null ? member(whole, selector) : element(whole, selector));
    }
    return place;
  }

  private Place.Step member(Shape whole, SelectorContext selector) {
    String name = selector.NAME().getText();
    if (whole instanceof Struct struct && struct.field(name).isPresent()) {
      return new Place.Member(struct, struct.field(name).get());
    }
    throw new Rejection(sources.span(selector), Message.NO_FIELD, whole, name)
        .suggesting(
            name,
            whole instanceof Struct owner
                ? owner.fields().stream().map(Struct.Field::name).toList()
                : List.of());
  }

  private Place.Step element(Shape whole, SelectorContext selector) {
    Span span = sources.span(selector);
    if (!(whole instanceof Shape.Array array)) {
      throw new Rejection(span, Message.NOT_AN_ARRAY, whole);
    }
    Token number = selector.sum().getStart();
    if (number.getType() != MastermindLexer.NUMBER || number != selector.sum().getStop()) {
      throw new Rejection(span, Message.INDEX_NOT_LITERAL);
    }
    int index = literals.count(number);
    if (index >= array.length()) {
      throw new Rejection(span, Message.INDEX_PAST_END, index, array);
    }
    return new Place.Element(index, array.element());
  }

  /** Resolves a single cell. */
  Place cell(TargetContext target, Namespace names) {
    Place place = place(target, names);
    if (!place.shape().isCell()) {
      throw new Rejection(place.span(), Message.NOT_ONE_CELL, target.getText(), place.shape());
    }
    return place;
  }

  /** Resolves a cell, or after {@code *} an array of cells. */
  Place cells(TargetContext target, Namespace names) {
    Place place = place(target, names);
    if (target.spread != null && !place.shape().isCellArray()) {
      throw new Rejection(place.span(), Message.SPREAD_OF_NON_ARRAY, place.shape());
    }
    if (target.spread == null && place.shape().isCellArray()) {
      throw new Rejection(
          place.span(), Message.ARRAY_NEEDS_SPREAD, target.getText(), place.shape());
    }
    return target.spread == null ? cell(target, names) : place;
  }

  /** Resolves a value that must fit one cell. */
  Sum sum(ValueContext value, Namespace names) {
    if (value.sum() == null) {
      String what = value.list() == null ? "a string" : "a list";
      throw new Rejection(sources.span(value), Message.TOO_LARGE_FOR_CELL, what);
    }
    return sum(value.sum(), names);
  }

  Sum sum(SumContext sum, Namespace names) {
    List<Sum.Term> terms = new ArrayList<>();
    for (TermContext term : sum.term()) {
      boolean subtracted =
          !terms.isEmpty() && sum.operators.get(terms.size() - 1).getText().equals("-");
      terms.add(new Sum.Term(subtracted != isNegated(term), operand(term, names)));
    }
    return new Sum(terms, sources.span(sum));
  }

  List<Sum> sums(ListContext list, Namespace names) {
    return list.sum().stream().map(element -> sum(element, names)).toList();
  }

  private Sum.Operand operand(TermContext term, Namespace names) {
    if (term.literal != null) {
      return literals.constant(term.literal);
    }
    if (term.target() != null) {
      return cell(term.target(), names);
    }
    Sum inner = sum(term.sum(), names);
    Optional<Place> lone = inner.lonePlace();
    return lone.isPresent() ? lone.get() : new Sum.Group(inner);
  }

  /** Returns the variable that an expression names, or null if it computes anything. */
  static @Nullable TargetContext loneTarget(@Nullable SumContext sum) {
    if (sum == null || !sum.operators.isEmpty() || isNegated(sum.term(0))) {
      return null;
    }
    TermContext term = sum.term(0);
    return term.target() != null ? term.target() : loneTarget(term.sum());
  }

  private static boolean isNegated(TermContext term) {
    return term.signs.size() % 2 != 0;
  }
}
