package dev.loopwright.passes.loops;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Expr.LoopState.Query;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.passes.references.Places;
import dev.loopwright.passes.references.Substitution;
import dev.loopwright.runtime.Loops;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Lowers a loop over elements to a three-part for whose counter is their position. */
final class IndexedLoop {
  /** The tests for whether a source has an element for this pass, and whether that is its last. */
  private record Progress(Expr hasMore, Expr isLast) {}

  private final LoopDraft draft;
  private final Driver.Each each;
  private final Span span;
  private final Expr index;

  IndexedLoop(LoopDraft draft, Driver.Each each) {
    this.draft = draft;
    this.each = each;
    this.span = draft.span;
    this.index = position();
  }

  void lower() {
    List<Progress> sources = new ArrayList<>();
    each.sources().forEach(source -> sources.add(visit(source)));
    List<Expr> tests = sources.stream().map(Progress::hasMore).toList();
    draft.driver =
        new Driver.While(
            each.evenly() && tests.size() > 1
                ? Typed.callStatic(span, Loops.class, "inStep", BOOLEAN, tests.toArray(new Expr[0]))
                : joined(Operator.AND, tests));
    draft.step(index, draft.number(1));
    draft.answerIndexWith(index);
    draft.answers.put(
        Query.IS_LAST, joined(Operator.OR, sources.stream().map(Progress::isLast).toList()));
    noteWhy();
  }

  private static Expr joined(Operator operator, List<Expr> tests) {
    return tests.stream()
        .reduce((left, right) -> Typed.binary(operator, left, right))
        .orElseThrow();
  }

  private Progress visit(Driver.Source source) {
    boolean writesBack = draft.writesBack(source);
    Expr elements = writesBack ? source.elements() : Indexing.withoutCopy(source.elements());
    if (Indexing.isPossible(elements)) {
      boolean hasName = elements instanceof Expr.Read && draft.isSteady(elements);
      String name = MadeUpNames.forElements(source.element(), elements);
      return byIndex(source, hasName ? elements : draft.declare(draft.before, elements, name));
    }
    if (writesBack) {
      throw new Rejection(source.element().span(), CoreMessage.ELEMENTS_NOT_REPLACEABLE);
    }
    return byIterator(source, elements);
  }

  private Progress byIndex(Driver.Source source, Expr elements) {
    Expr length = Indexing.length(elements);
    Expr isLast =
        Typed.binary(
            Operator.EQUAL, index, Typed.binary(Operator.SUBTRACT, length, draft.number(1)));
    bind(source, Indexing.get(elements, index, source.element().type()));
    if (each.sources().size() == 1) {
      Expr isFirst = Typed.binary(Operator.EQUAL, index, draft.number(0));
      answer(Query.PREVIOUS, "previous", neighbour(isFirst, source, elements, -1));
      answer(Query.NEXT, "next", neighbour(isLast, source, elements, 1));
    }
    return new Progress(Typed.binary(Operator.LESS, index, length), isLast);
  }

  private Progress byIterator(Driver.Source source, Expr elements) {
    Variable element = source.element();
    Expr made = Typed.callMethod(elements, "iterator", Type.of(Iterator.class, element.type()));
    Expr iterator = draft.declare(draft.before, made, element.name() + " iterator");
    bind(source, Typed.callMethod(iterator, "next", element.type()));
    Expr hasNext = Typed.callMethod(iterator, "hasNext", BOOLEAN);
    return new Progress(hasNext, Typed.not(hasNext));
  }

  private void noteWhy() {
    if (each.sources().size() > 1) {
      draft.note(
          each.evenly()
              ? "One counter walks them all, and `Loops.inStep` fails if one ends early."
              : "One counter walks them all, until the shortest ends.");
    } else if (draft.writesBack(each.sources().get(0))) {
      draft.note("A for-each cannot replace an element, so this loop goes by position.");
    } else if (draft.isExtended(each.sources().get(0))) {
      draft.note("The body adds to the list, which a for-each forbids, so it goes by position.");
    } else {
      draft.note("It needs %s, which a for-each cannot give.", draft.questions());
    }
  }

  /** The index, under the author's name for it if the body begins by naming it. */
  private Expr position() {
    List<Stmt> body = draft.body.statements();
    if (!body.isEmpty()
        && body.get(0) instanceof Stmt.Declare first
        && first.value() instanceof Expr.LoopState state
        && state.loop() == draft.loop.label()
        && state.query() == Query.INDEX
        && !draft.uses.assigned().contains(first.variable())
        && !Captures.in(draft.eachPass).captured.contains(first.variable())) {
      draft.body = draft.body.with(body.subList(1, body.size()));
      draft.setup.add(new Stmt.Declare(span, first.variable(), draft.number(0)));
      return Typed.read(span, first.variable());
    }
    return draft.declare(draft.setup, draft.number(0), "i", "j", "k", "index");
  }

  /** A neighbour gets a name, unless the body may change it before asking. */
  private void answer(Query query, String name, Expr neighbour) {
    if (draft.queries.contains(query)) {
      Effects effects = draft.around.effects;
      boolean steady =
          (effects.of(draft.eachPass) & Effects.WRITES) == 0
              || (effects.of(neighbour) & Effects.READS) == 0;
      draft.answers.put(query, steady ? draft.declare(draft.entry, neighbour, name) : neighbour);
    }
  }

  private Expr neighbour(Expr absent, Driver.Source source, Expr elements, int offset) {
    Type type = source.element().type();
    Expr value =
        Indexing.get(elements, Typed.binary(Operator.ADD, index, draft.number(offset)), type);
    Expr none = new Expr.Literal(span, null, false, type.orNull());
    return new Expr.Conditional(
        span, absent, none, Typed.cast(value, type.orNull()), type.orNull());
  }

  private void bind(Driver.Source source, Expr value) {
    if (draft.writesBack(source)) {
      draft.body =
          new Substitution(Map.of(source.element(), requireNonNull(Places.of(value))))
              .block(draft.body);
    } else {
      draft.entry.add(new Stmt.Declare(span, source.element().setByReference(false), value));
    }
  }
}
