package dev.loopwright.passes.loops;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Expr.LoopState.Query;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.analysis.LibraryEffects;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One loop on its way to Java: the pieces that its lowering adds, and how they are put together.
 */
final class LoopDraft {
  final Surroundings around;
  final Stmt.Loop loop;
  final Span span;
  final List<Stmt> before = new ArrayList<>();
  final List<Stmt> setup = new ArrayList<>();
  final List<Stmt> entry = new ArrayList<>();
  final List<Stmt> steps = new ArrayList<>();
  final Set<Query> queries = new HashSet<>();
  final Map<Query, Expr> answers = new HashMap<>();

  /** The body with the steps: all that runs in a pass. */
  final Stmt.Block eachPass;

  final Uses uses;
  Driver driver;
  Stmt.Block body;
  Stmt.@Nullable Declare resource;
  @Nullable Stmt removal;
  @Nullable Expr ranOut;
  private @Nullable Set<Accesses.Access> accesses;

  LoopDraft(Surroundings around, Stmt.Loop loop) {
    this.around = around;
    this.loop = loop;
    this.span = loop.span();
    this.driver = loop.driver();
    this.body = loop.body();
    this.eachPass = Typed.prepend(loop.steps(), body);
    this.uses = Uses.of(eachPass);
    Trees.forEachExpr(
        loop,
        expr -> {
          if (expr instanceof Expr.LoopState state && state.loop() == loop.label()) {
            queries.add(state.query());
          }
        });
    (driver instanceof Driver.Count || driver instanceof Driver.Each ? before : setup)
        .addAll(loop.setup());
  }

  void note(String sentence, Object... facts) {
    around.notes.add(loop.label(), sentence, facts);
  }

  /** What the body asks about the pass, in words. */
  String questions() {
    return queries.stream().sorted().map(LoopDraft::wordsFor).collect(Collectors.joining(" and "));
  }

  private static String wordsFor(Query query) {
    return switch (query) {
      case INDEX -> "the index";
      case IS_FIRST -> "a test for the first pass";
      case IS_LAST -> "a test for the last pass";
      case PREVIOUS -> "the previous element";
      case NEXT -> "the next element";
    };
  }

  Expr number(int value) {
    return Exprs.literal(span, value);
  }

  boolean asksForNeighbours() {
    return queries.contains(Query.PREVIOUS) || queries.contains(Query.NEXT);
  }

  /** Whether it must find out, afterwards, how it ended. */
  boolean needsOutcome() {
    return !loop.noBreak().isEmpty() && Flow.breaks(loop, loop.label());
  }

  /** Declares a variable, and returns its value. */
  Expr declare(List<Stmt> where, Expr value, String... names) {
    Variable variable = around.variable(span, value.type(), names);
    where.add(new Stmt.Declare(span, variable, value));
    return Typed.read(span, variable);
  }

  void step(Expr counter, Expr amount) {
    steps.add(Typed.assign(counter, Typed.plus(counter, amount)));
  }

  void answerIndexWith(Expr index) {
    answers.put(Query.INDEX, index);
    answers.put(Query.IS_FIRST, Typed.binary(Operator.EQUAL, index, number(0)));
  }

  /** Whether reading an expression in every pass is as good, and as cheap, as reading it once. */
  boolean isSteady(Expr expr) {
    if (expr instanceof Expr.Read read) {
      Variable variable = read.variable();
      boolean hidden =
          around.effects.isAssignedByCalls(variable)
              && (variable.isByReference()
                  ? (around.effects.of(eachPass) & Effects.WRITES) != 0
                  : mayReplace(variable));
      return !uses.assigned().contains(variable) && !hidden;
    }
    boolean unspoiled;
    if (expr instanceof Expr.LibraryCall call && LibraryEffects.isMeasure(call)) {
      Type measured = requireNonNull(call.receiver()).type();
      unspoiled =
          LibraryEffects.of(call) == 0
              || (around.effects.of(eachPass) & Effects.RESIZES) == 0
              || (ContainerKind.isContainer(measured)
                  && around.accesses.areComplete()
                  && !accesses()
                      .contains(
                          new Accesses.Access(Accesses.Mode.CHANGE, ContainerKind.of(measured))));
    } else if (expr instanceof Expr.Field field) {
      unspoiled = !mayReplace(field.field());
    } else if (expr instanceof Expr.Element element) {
      unspoiled = !mayReplace(ContainerKind.of(element.array().type()));
    } else {
      unspoiled =
          expr instanceof Expr.Literal
              || expr instanceof Expr.This
              || expr instanceof Expr.Cast
              || expr instanceof Expr.Unary
              || expr instanceof Expr.Binary
              || expr instanceof Expr.LibraryField
              || (around.purpose == Purpose.SINGLE_FILE
                  && Stream.of("min", "max", "floorDiv")
                      .anyMatch(name -> expr.isCallOf(Math.class, name)));
    }
    return unspoiled && Typed.operandsOf(expr).stream().allMatch(this::isSteady);
  }

  private boolean mayReplace(Object target) {
    return (around.effects.of(eachPass) & Effects.WRITES) != 0
        && (!around.accesses.areComplete()
            || accesses().stream()
                .anyMatch(
                    access ->
                        access.mode() == Accesses.Mode.REPLACE
                            && (access.target().equals(target)
                                || access.target() instanceof Accesses.Referent)));
  }

  private Set<Accesses.Access> accesses() {
    accesses = accesses == null ? around.accesses.of(List.of(eachPass)) : accesses;
    return accesses;
  }

  Stmt finish(Rewriter inner) {
    if ((queries.contains(Query.INDEX) || queries.contains(Query.IS_FIRST))
        && !answers.containsKey(Query.INDEX)) {
      Expr index =
          declare(
              driver instanceof Driver.DoWhile ? before : setup, number(0), "index", "pass index");
      step(index, number(1));
      answerIndexWith(index);
      note("It needs %s, so %s counts the passes.", questions(), index);
    }
    Variable flag = null;
    if (needsOutcome() && ranOut == null) {
      flag = around.variable(span, BOOLEAN, "wasNoBreak", "innerWasNoBreak");
      before.add(new Stmt.Declare(span, flag, Exprs.literal(span, true)));
      ranOut = Typed.read(span, flag);
      note("What follows runs only if no `break` left it, so each one clears the flag %s.", flag);
    }
    Stmt lowered = assemble().map(new Answering(flag)).map(inner);
    if (resource != null) {
      lowered =
          new Stmt.Try(
              span, resource.map(inner), Stmt.block(span, lowered), List.of(), Stmt.block(span));
    }
    List<Stmt> statements = inner.stmts(before);
    statements.add(lowered);
    Stmt.Block noBreak = inner.block(loop.noBreak());
    statements.add(
        ranOut == null || !needsOutcome()
            ? noBreak
            : new Stmt.If(noBreak.span(), ranOut, noBreak, Stmt.block(span)));
    return new Stmt.Block(span, statements);
  }

  private Stmt.Loop assemble() {
    List<Stmt> pass = new ArrayList<>(entry);
    pass.addAll(body.statements());
    List<Stmt> allSteps = new ArrayList<>(loop.steps());
    boolean ownHeader =
        !loop.setup().isEmpty() && driver == loop.driver() && !(driver instanceof Driver.Each);
    if (!ownHeader && !Flow.continues(body, loop.label())) {
      pass.addAll(allSteps);
      allSteps.clear();
    }
    allSteps.addAll(steps);
    return new Stmt.Loop(
        span, loop.label(), setup, driver, allSteps, body.with(pass), Stmt.block(span));
  }

  /** Replaces what the body asks of this loop. */
  private final class Answering extends Rewriter {
    private final @Nullable Variable flag;

    Answering(@Nullable Variable flag) {
      this.flag = flag;
    }

    @Override
    public Expr expr(Expr expr) {
      return expr instanceof Expr.LoopState state && state.loop() == loop.label()
          ? Objects.requireNonNull(answers.get(state.query()))
          : expr.map(this);
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      if (stmt instanceof Stmt.Break leave && leave.target() == loop.label() && flag != null) {
        return Stmt.block(stmt.span(), Typed.assign(flag, Exprs.literal(stmt.span(), false)), stmt);
      }
      if (stmt instanceof Stmt.RemoveCurrent remove && remove.loop() == loop.label()) {
        if (removal == null) {
          throw new Rejection(stmt.span(), CoreMessage.NO_COLLECTION_TO_REMOVE_FROM);
        }
        return new Stmt.Evaluate(stmt.span(), ((Stmt.Evaluate) removal).expr());
      }
      return stmt.map(this);
    }
  }

  boolean writesBack(Driver.Source source) {
    return source.element().isByReference();
  }

  /** Whether the body adds to the list, which its iterator would refuse. */
  boolean isExtended(Driver.Source source) {
    return source.elements() instanceof Expr.Read list
        && Indexing.isPossible(list)
        && !uses.assigned().contains(list.variable())
        && Trees.anyExpr(
            eachPass,
            expr ->
                expr instanceof Expr.LibraryCall call
                    && (LibraryMethods.appends(call) || call.name().equals("add"))
                    && call.receiver() instanceof Expr.Read receiver
                    && receiver.variable() == list.variable());
  }
}
