package dev.loopwright.passes.loops;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Expr.LoopState.Query;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.runtime.Cursor;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Pair;
import dev.loopwright.runtime.RemovingCursor;
import dev.loopwright.runtime.Triple;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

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
    boolean direct =
        sources.stream()
            .allMatch(
                source ->
                    Indexing.isDirect(source.elements()) || isRandomAccess(source.elements()));
    boolean anyArray =
        sources.stream()
            .anyMatch(source -> source.elements().type().underlying() instanceof Type.Array);
    boolean plain = sources.size() == 1 && draft.queries.isEmpty();
    boolean removes = sources.size() == 1 && !anyArray && Flow.removes(draft.loop);
    if (sources.stream().anyMatch(draft::writesBack)
        || (!removes && sources.stream().anyMatch(draft::isExtended))
        || (!plain && !removes && ((direct && !draft.asksForNeighbours()) || anyArray))
        || sources.size() > ORDINALS.size()) {
      if (removes) {
        throw new Rejection(span, CoreMessage.REPLACED_AND_REMOVED);
      }
      new IndexedLoop(draft, each).lower();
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

  /** An index is faster than a cursor, and needs no helper. */
  private boolean isRandomAccess(Expr list) {
    return draft.around.purpose != Purpose.LIBRARY
        && list.type().underlying().is(List.class)
        && list instanceof Expr.Read
        && !draft.queries.isEmpty()
        && !draft.needsOutcome()
        && (draft.around.effects.of(draft.eachPass) & Effects.RESIZES) == 0;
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
    Variable element = draft.around.variable(span, tuple, two ? "pair" : "triple");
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
        draft.around.variable(
            span, type, MadeUpNames.forCursor(source.element(), source.elements()));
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
}
