package dev.loopwright.explain.trace;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.explain.trace.Probe.Kind;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts probes into the typed body of one function or lambda. */
final class Instrumenter extends Rewriter {

  private static final String BY_CONDITION = "Its condition ended it.";

  private final Program program;
  private final SourceFile source;
  private final Probes probes;
  private final Watchlist watchlist;
  private final boolean shown;
  private final JumpTargets targets = new JumpTargets();
  private Predicate<Variable> relevant = variable -> true;

  /** Whether the statements at hand do the work of a loop's header, and so are no steps. */
  private boolean inHeader;

  private Instrumenter(
      Program program, SourceFile source, Probes probes, Watchlist watchlist, boolean shown) {
    this.program = program;
    this.source = source;
    this.probes = probes;
    this.watchlist = watchlist;
    this.shown = shown;
  }

  /** Instruments every function. Only the lines of the one source file become steps. */
  static void instrument(Program program, SourceFile source, Probes probes) {
    Watchlist none = new Watchlist(source);
    for (Function function : program.allFunctions()) {
      List<Variable> parameters = function == program.main() ? List.of() : function.parameters();
      Watchlist watchlist = none.inside(Uses.of(function), parameters);
      boolean shown = !function.is(Function.Trait.HELPER);
      Instrumenter instrumenter = new Instrumenter(program, source, probes, watchlist, shown);
      function.setBody(instrumenter.block(function.body()));
    }
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    int mark = watchlist.mark();
    Stmt.Block probed = super.block(block);
    watchlist.release(mark);
    return probed;
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      Watchlist own = watchlist.inside(Uses.of(lambda), lambda.parameters());
      boolean hasLines = lambda.span().lastLine() > lambda.span().line();
      return lambda.map(new Instrumenter(program, source, probes, own, shown && hasLines));
    }
    int mark = watchlist.mark();
    Expr probed = super.expr(expr);
    watchlist.release(mark);
    return probed;
  }

  @Override
  public Variable variable(Variable variable) {
    watchlist.mention(variable);
    return variable;
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (stmt instanceof Stmt.Loop loop) {
      expandLoop(loop, into);
    } else if (stmt instanceof Stmt.Labeled block && isShown(block) && isAuthors(block.label())) {
      expandShortcut(block, into);
    } else if (stmt instanceof Stmt.Block block) {
      into.add(block(block));
    } else if (stmt instanceof Stmt.Declare declare && declare.value() == null) {
      into.add(declare);
      watchlist.addUnset(declare.variable());
    } else {
      if (isShown(stmt)
          && !stmt.isTrivia()
          && !Typed.opensConstructor(stmt)
          && (!inHeader || stmt instanceof Stmt.Break)) {
        into.add(probeBefore(stmt));
      }
      Stmt probed = stmt(stmt);
      if (probed instanceof Stmt.Yield handing && !targets.loops().isEmpty()) {
        into.addAll(probes.around(handing, targets.loops()));
      } else {
        into.add(probed);
      }
    }
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Label label = stmt.ownLabel();
    if (label != null) {
      return targets.withinHidden(label, () -> stmt.map(this));
    }
    Stmt probed = stmt.map(this);
    if (stmt instanceof Stmt.Declare declare) {
      watchlist.add(declare.variable());
    }
    return probed instanceof Stmt.Try attempt && isShown(stmt) ? noteCatches(attempt) : probed;
  }

  private boolean isShown(Stmt stmt) {
    return shown && stmt.span().file() == source;
  }

  private Stmt probeBefore(Stmt stmt) {
    Span span = stmt.span();
    if (stmt instanceof Stmt.Break jump && inHeader) {
      boolean ends = targets.isInnermost(jump.target());
      return probe(ends ? Kind.LOOP_END : Kind.STATEMENT, span, ends ? 1 : 0, BY_CONDITION);
    } else if (stmt instanceof Stmt.Break jump) {
      int leaves =
          targets.loopsInside(jump.target()) + (targets.isTracedLoop(jump.target()) ? 1 : 0);
      return probe(leaves == 0 ? Kind.STATEMENT : Kind.BREAK, span, leaves, span.quoted());
    } else if (stmt instanceof Stmt.Continue jump) {
      int leaves = targets.loopsInside(jump.target());
      Kind ofHiddenLoop = leaves == 0 ? Kind.STATEMENT : Kind.BREAK;
      return probe(
          targets.isTracedLoop(jump.target()) ? Kind.CONTINUE : ofHiddenLoop,
          span,
          leaves,
          span.quoted());
    } else if (stmt instanceof Stmt.Return && !targets.loops().isEmpty()) {
      return probe(Kind.BREAK, span, targets.loops().size(), span.quoted());
    }
    return probe(stmt instanceof Stmt.Try ? Kind.TRY : Kind.STATEMENT, span, 0, "");
  }

  private Stmt noteCatches(Stmt.Try attempt) {
    List<Stmt.Catch> catches = new ArrayList<>();
    for (Stmt.Catch handler : attempt.catches()) {
      Stmt caught = probe(Kind.CATCH, attempt.span(), 0, "");
      catches.add(
          new Stmt.Catch(handler.exception(), Typed.prepend(List.of(caught), handler.body())));
    }
    return new Stmt.Try(
        attempt.span(), attempt.resource(), attempt.body(), catches, attempt.always());
  }

  private static boolean isAuthors(Label loop) {
    return !loop.form().isEmpty();
  }

  /** A loop that the front end does in one go has only a before and an after. */
  private void expandShortcut(Stmt.Labeled block, List<Stmt> into) {
    Span span = block.span();
    Trace.Place place = new Trace.Place(span.line(), span.column());
    targets.enter(block.label(), place);
    into.add(probe(Kind.LOOP_START, span, 0, ""));
    into.add(block);
    Uses.of(block).free().forEach(watchlist::mention);
    noteColumns(block, place);
    into.add(probe(Kind.LOOP_END, span, 1, "It was done in one go."));
    targets.leave();
  }

  private void expandHiddenLoop(Stmt.Loop loop, List<Stmt> into) {
    if (isShown(loop)) {
      into.add(probe(Kind.STATEMENT, loop.span(), 0, ""));
    }
    Stmt.Block body = targets.withinHidden(loop.label(), () -> block(loop.body()));
    Probe pass = new Probe(Kind.HIDDEN_PASS, 0, List.of(), List.of(), 0, "");
    Stmt.Block counted = Typed.prepend(List.of(probes.add(loop.span(), pass, List.of())), body);
    into.add(loop.withBody(counted).withNoBreak(block(loop.noBreak())));
  }

  private void expandLoop(Stmt.Loop loop, List<Stmt> into) {
    Span span = loop.span();
    if (!isShown(loop) || !isAuthors(loop.label())) {
      expandHiddenLoop(loop, into);
      return;
    }
    Predicate<Variable> outerRelevant = relevant;
    if (targets.loops().isEmpty()) {
      relevant = reachOf(loop)::contains;
    }
    Trace.Place place = new Trace.Place(span.line(), span.column());
    targets.enter(loop.label(), place);
    into.add(probe(Kind.LOOP_START, span, 0, ""));
    int mark = watchlist.mark();
    for (Stmt setup : loop.setup()) {
      stmt(setup);
    }
    Driver driver = loop.driver().map(this);
    Stmt.Block body = probePasses(loop, place);
    watchlist.release(mark);
    Stmt end = probe(Kind.LOOP_END, span, 1, endingOf(driver));
    targets.leave();
    relevant = outerRelevant;
    Stmt.Block noBreak = block(loop.noBreak());
    boolean canEnd = !(driver instanceof Driver.Forever);
    into.add(
        loop.withDriver(driver)
            .withBody(body)
            .withNoBreak(canEnd ? Typed.prepend(List.of(end), noBreak) : noBreak));
  }

  private Stmt.Block probePasses(Stmt.Loop loop, Trace.Place place) {
    int mark = watchlist.mark();
    if (loop.driver() instanceof Driver.Count count) {
      watchlist.add(count.counter());
    } else if (loop.driver() instanceof Driver.Each each) {
      each.sources().forEach(elements -> watchlist.add(elements.element()));
    }
    List<Stmt> statements = loop.body().statements();
    int bodyStart = loop.body().span().start();
    List<Stmt> header =
        statements.stream().takeWhile(stmt -> stmt.span().start() < bodyStart).toList();
    boolean outerInHeader = inHeader;
    inHeader = true;
    List<Stmt> body = new ArrayList<>(stmts(header));
    inHeader = false;
    body.add(probe(Kind.PASS_START, loop.span(), 0, ""));
    body.addAll(stmts(statements.subList(header.size(), statements.size())));
    inHeader = outerInHeader;
    body.add(probe(Kind.PASS_END, loop.span(), 0, ""));
    Stmt.Loop alone = loop.withNoBreak(Stmt.block(loop.span()));
    noteColumns(alone, place);
    Uses ofHeader = Uses.of(alone.withBody(loop.body().with(header)));
    Stream.concat(ofHeader.bound().stream(), ofHeader.assigned().stream())
        .forEach(variable -> probes.setByHeaderOf(place).add(variable.name()));
    watchlist.release(mark);
    return loop.body().with(body);
  }

  private void noteColumns(Stmt loop, Trace.Place place) {
    for (Variable variable : watchlist.latest(reachOf(loop)::contains)) {
      probes.variablesOf(place).add(variable.name());
    }
  }

  /** The variables that a loop uses, also through the functions that it calls. */
  private static Set<Variable> reachOf(Stmt loop) {
    Set<Variable> variables = new HashSet<>();
    Set<Function> seen = new HashSet<>();
    Deque<Uses> pending = new ArrayDeque<>(List.of(Uses.of(loop)));
    while (!pending.isEmpty()) {
      Uses uses = pending.pop();
      variables.addAll(uses.read());
      variables.addAll(uses.assigned());
      variables.addAll(uses.bound());
      uses.called().stream().filter(seen::add).map(Uses::of).forEach(pending::add);
    }
    return variables;
  }

  private static String endingOf(Driver driver) {
    if (driver instanceof Driver.Each) {
      return "It ran out of elements.";
    }
    return driver instanceof Driver.Count ? "Its count ran out." : BY_CONDITION;
  }

  private Stmt probe(Kind kind, Span span, int leaves, String text) {
    List<Variable> variables = watchlist.latest(relevant);
    List<Probe.Watched> watched =
        variables.stream()
            .map(each -> new Probe.Watched(each.name(), program.rules().describe(each.type())))
            .toList();
    return probes.add(
        span, new Probe(kind, span.line(), watched, targets.loops(), leaves, text), variables);
  }
}
