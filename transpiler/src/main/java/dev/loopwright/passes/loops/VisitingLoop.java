package dev.loopwright.passes.loops;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Expr.LoopState.Query;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.passes.nodes.Typed;
import dev.loopwright.runtime.Cursor;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Pair;
import dev.loopwright.runtime.RemovingCursor;
import dev.loopwright.runtime.Triple;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * Lowers a loop over elements: to a for-each, with a zip or a cursor if need be, or to indexing.
 */
final class VisitingLoop {
  private static final List<String> ORDINALS = List.of("first", "second", "third");

  private final LoopDraft draft;
  private final Span span;

  VisitingLoop(LoopDraft draft) {
    this.draft = draft;
    this.span = draft.span;
  }

  void lower(Driver.Each each) {
    List<Driver.Source> sources = each.sources();
    boolean direct = sources.stream().allMatch(source -> Indexing.isDirect(source.elements()));
    boolean anyArray =
        sources.stream()
            .anyMatch(source -> source.elements().type().underlying() instanceof Type.Array);
    boolean plain = sources.size() == 1 && draft.queries.isEmpty();
    boolean removes = sources.size() == 1 && !anyArray && draft.removes();
    if (sources.stream().anyMatch(this::writesBack)
        || (!removes && sources.stream().anyMatch(this::isExtended))
        || (!plain && !removes && ((direct && !draft.asksForNeighbours()) || anyArray))
        || sources.size() > ORDINALS.size()) {
      if (removes) {
        throw new Rejection(span, "a loop cannot both replace and remove elements");
      }
      byPosition(each);
      return;
    }
    Driver.Source source = sources.size() == 1 ? sources.get(0) : zipped(each);
    source.element().setByReference(false);
    Expr elements = source.elements();

    if (removes || !draft.queries.isEmpty() || (draft.needsOutcome() && !anyArray)) {
      elements = cursor(source, removes);
    }
    draft.driver = new Driver.Each(source.element(), elements);
  }

  private boolean writesBack(Driver.Source source) {
    return source.element().isByReference() && draft.uses.assigned().contains(source.element());
  }

  /** Whether the body adds to the list, which its iterator would refuse. */
  private boolean isExtended(Driver.Source source) {
    return source.elements() instanceof Expr.Read list
        && Indexing.isPossible(list)
        && !draft.uses.assigned().contains(list.variable())
        && Trees.anyExpr(
            draft.eachPass,
            expr ->
                expr instanceof Expr.LibraryCall call
                    && call.name().startsWith("add")
                    && call.receiver() instanceof Expr.Read receiver
                    && receiver.variable() == list.variable());
  }

  private Driver.Source zipped(Driver.Each each) {
    List<Type> types = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (Driver.Source source : each.sources()) {
      types.add(source.element().type());
      arguments.add(source.elements());
    }
    boolean two = types.size() == 2;
    Type tuple = new Type.Library(two ? Pair.class : Triple.class, types);
    Variable element = draft.pass.variable(span, tuple, two ? "pair" : "triple");
    for (int i = 0; i < types.size(); i++) {
      Expr part = Typed.callMethod(Typed.read(span, element), ORDINALS.get(i), types.get(i));
      draft.entry.add(
          new Stmt.Declare(span, each.sources().get(i).element().setByReference(false), part));
    }
    String zip = each.evenly() ? "zip" : "zipShortest";
    draft.note(
        "A for-each takes one source, so `Loops.%s` joins the %s.", zip, two ? "two" : "three");
    return new Driver.Source(
        element,
        Typed.callStatic(
            span,
            Loops.class,
            zip,
            Type.of(Iterable.class, tuple),
            arguments.toArray(new Expr[0])));
  }

  private Expr cursor(Driver.Source source, boolean removes) {
    Type element = source.element().type();
    Type type = Type.of(removes ? RemovingCursor.class : Cursor.class, element);
    Expr made =
        Typed.callStatic(
            span, Loops.class, removes ? "removingFrom" : "over", type, source.elements());
    Variable variable =
        draft.pass.variable(span, type, MadeUpNames.forCursor(source.element(), source.elements()));
    Expr cursor = Typed.read(span, variable);
    if (removes) {
      draft.resource = new Stmt.Declare(span, variable, made);
      draft.removal = Stmt.evaluate(Typed.callMethod(cursor, "remove", Type.Primitive.VOID));
      draft.note(
          "The cursor %s marks what to remove, and closes the gaps once, when the `try` ends.",
          variable);
    } else {
      draft.before.add(new Stmt.Declare(span, variable, made));
      draft.ranOut = Typed.callMethod(cursor, "wasNoBreak", BOOLEAN);
      if (draft.queries.isEmpty()) {
        draft.note(
            "What follows runs only if no `break` left it, which the cursor %s remembers.",
            variable);
      } else {
        draft.note("It needs %s, so the cursor %s keeps its place.", draft.questions(), variable);
      }
    }
    draft.answers.put(Query.INDEX, Typed.callMethod(cursor, "index", INT));
    draft.answers.put(Query.IS_FIRST, Typed.callMethod(cursor, "isFirst", BOOLEAN));
    draft.answers.put(Query.IS_LAST, Typed.callMethod(cursor, "isLast", BOOLEAN));
    draft.answers.put(Query.PREVIOUS, Typed.callMethod(cursor, "previous", element.orNull()));
    draft.answers.put(Query.NEXT, Typed.callMethod(cursor, "next", element.orNull()));
    return cursor;
  }

  private void byPosition(Driver.Each each) {
    Expr index = position();
    List<Expr> tests = new ArrayList<>();
    Expr isLast = null;
    boolean single = each.sources().size() == 1;
    for (Driver.Source source : each.sources()) {
      Variable element = source.element();
      Expr elements =
          writesBack(source) ? source.elements() : Indexing.withoutCopy(source.elements());
      Expr ends;
      if (Indexing.isPossible(elements)) {
        elements =
            elements instanceof Expr.Read && draft.isSteady(elements)
                ? elements
                : draft.declare(draft.before, elements, MadeUpNames.forElements(element, elements));
        tests.add(Typed.binary(Operator.LESS, index, Indexing.length(elements)));
        ends =
            Typed.binary(
                Operator.EQUAL,
                index,
                Typed.binary(Operator.SUBTRACT, Indexing.length(elements), draft.number(1)));
        bind(source, Indexing.get(elements, index, element.type()));
        if (single) {
          Expr begins = Typed.binary(Operator.EQUAL, index, draft.number(0));
          answer(Query.PREVIOUS, "previous", neighbour(begins, source, elements, index, -1));
          answer(Query.NEXT, "next", neighbour(ends, source, elements, index, 1));
        }
      } else if (writesBack(source)) {
        throw new Rejection(
            element.span(), "the elements of this collection cannot be replaced while looping");
      } else {
        Expr made = Typed.callMethod(elements, "iterator", Type.of(Iterator.class, element.type()));
        Expr iterator = draft.declare(draft.before, made, element.name() + " iterator");
        tests.add(Typed.callMethod(iterator, "hasNext", BOOLEAN));
        ends = Typed.not(Typed.callMethod(iterator, "hasNext", BOOLEAN));
        bind(source, Typed.callMethod(iterator, "next", element.type()));
      }
      isLast = isLast == null ? ends : Typed.binary(Operator.OR, isLast, ends);
    }
    draft.driver =
        new Driver.While(
            each.evenly() && !single
                ? Typed.callStatic(span, Loops.class, "inStep", BOOLEAN, tests.toArray(new Expr[0]))
                : tests.stream()
                    .reduce((left, right) -> Typed.binary(Operator.AND, left, right))
                    .orElseThrow());
    draft.step(index, draft.number(1));
    draft.answerIndexWith(index);
    draft.answers.put(Query.IS_LAST, Objects.requireNonNull(isLast));
    noteWhyByPosition(each);
  }

  private void noteWhyByPosition(Driver.Each each) {
    if (each.sources().size() > 1) {
      draft.note(
          each.evenly()
              ? "One counter walks them all, and `Loops.inStep` fails if one ends early."
              : "One counter walks them all, until the shortest ends.");
    } else if (writesBack(each.sources().get(0))) {
      draft.note("A for-each cannot replace an element, so this loop goes by position.");
    } else if (isExtended(each.sources().get(0))) {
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
      Effects effects = draft.pass.effects;
      boolean steady =
          (effects.of(draft.eachPass) & Effects.WRITES) == 0
              || (effects.of(neighbour) & Effects.READS) == 0;
      draft.answers.put(query, steady ? draft.declare(draft.entry, neighbour, name) : neighbour);
    }
  }

  private Expr neighbour(Expr absent, Driver.Source source, Expr elements, Expr index, int offset) {
    Type type = source.element().type();
    Expr value =
        Indexing.get(elements, Typed.binary(Operator.ADD, index, draft.number(offset)), type);
    Expr none = new Expr.Literal(span, null, false, type.orNull());
    return new Expr.Conditional(
        span, absent, none, Typed.cast(value, type.orNull()), type.orNull());
  }

  private void bind(Driver.Source source, Expr value) {
    if (writesBack(source)) {
      draft.body = new ElementInPlace(source.element(), value).block(draft.body);
    } else {
      draft.entry.add(new Stmt.Declare(span, source.element().setByReference(false), value));
    }
  }
}
