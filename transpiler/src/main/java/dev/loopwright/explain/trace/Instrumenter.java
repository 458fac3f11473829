package dev.loopwright.explain.trace;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.TypeRules;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts probes into the typed body of one function or lambda. */
final class Instrumenter extends Rewriter {

  private static final String BY_CONDITION = "Its condition ended it.";

  private final Setting setting;
  private final Probes probes;
  private final Reporter reporter;
  private final Watchlist watchlist;
  private final JumpTargets targets;
  private final Span routine;
  private final boolean shown;

  /** Whether the statements at hand do the work of a loop's header, and so are no steps. */
  private boolean inHeader;

  /** The line of the innermost condition around, which its branches may share. */
  private int testedLine;

  /** The variable that a lambda met now is stored in, and so is known by. */
  private String storedIn = "";

  /** What all functions of a program are instrumented with. */
  private record Setting(TypeRules rules, SourceFile source, Probes probes) {}

  private Instrumenter(Setting setting, Reporter reporter, Span routine, boolean shown) {
    this.setting = setting;
    this.probes = setting.probes();
    this.reporter = reporter;
    this.watchlist = reporter.watchlist;
    this.targets = reporter.targets;
    this.routine = routine;
    this.shown = shown;
  }

  /**
   * Instruments every function. Only the lines of the one source file become steps.
   *
   * @param selfName what the dialect calls the object of a method
   */
  static void instrument(Program program, SourceFile source, Probes probes, String selfName) {
    Setting setting = new Setting(program.rules(), source, probes);
    Watchlist none = new Watchlist(source);
    for (Function function : program.allFunctions()) {
      boolean isMain = function == program.main();
      Span span = function.span();
      Uses uses = Uses.of(function);
      Set<Variable> own = new HashSet<>(uses.bound());
      TypeDeclaration owner = function.is(Function.Trait.STATIC) ? null : function.owner();
      Variable self =
          owner == null
              ? null
              : Variable.declared(new Span(span.file(), 0, 0), selfName, owner.type());
      Optional.ofNullable(self).ifPresent(own::add);
      String name =
          owner != null && function.is(Function.Trait.CONSTRUCTOR) ? owner.name() : function.name();
      var routine =
          new Probe.Routine(
              isMain ? "" : name,
              own,
              withValues(own, function.body()),
              uses.assigned(),
              false,
              program.rules().describe(function.result()));
      Watchlist watchlist = none.inside(uses, isMain ? List.of() : function.parameters());
      Reporter reporter =
          new Reporter(probes, program.rules(), watchlist, routine, isMain ? null : span, self);
      boolean shown =
          isMain
              || (span.file() == source
                  && isAuthors(function)
                  && function != program.initializer());
      function.setBody(
          new Instrumenter(setting, reporter, span, shown)
              .body(function.body(), isMain ? Kind.END : Kind.RETURN));
    }
    NoteAssignments.run(program, probes);
  }

  /** A method that a front end derives from a class has no text of its own. */
  private static boolean isAuthors(Function function) {
    TypeDeclaration owner = function.owner();
    boolean derived =
        owner != null
            && function.span().equals(owner.span())
            && function.body().code().stream().allMatch(stmt -> stmt.span().equals(owner.span()));
    // A function that is only kept from Java callers is a helper too, but has its name in the
    // source.
    boolean madeUp =
        function.is(Function.Trait.HELPER)
            && (function.is(Function.Trait.CONSTRUCTOR)
                || !Watchlist.spells(function.span(), function.name()));
    return !derived && !madeUp && !function.is(Function.Trait.ABSTRACT);
  }

  private Stmt.Block body(Stmt.Block body, Kind ending) {
    if (!shown) {
      return block(body);
    }
    List<Stmt> rest = new ArrayList<>(body.statements());
    // The variables of a block that ends the body are still to be seen at its end.
    while (!rest.isEmpty() && rest.get(rest.size() - 1) instanceof Stmt.Block last) {
      rest.remove(rest.size() - 1);
      rest.addAll(last.statements());
    }
    List<Stmt> probed = new ArrayList<>();
    while (!rest.isEmpty()
        && (Typed.opensConstructor(rest.get(0))
            || (NoteAssignments.isPreamble(rest.get(0), routine) && !hasLambda(rest.get(0))))) {
      Stmt first = rest.remove(0);
      if (first instanceof Stmt.Declare declare) {
        watch(declare);
      }
      probed.add(first);
    }
    probed.addAll(reporter.entry(routine));
    probed.addAll(stmts(rest));
    Span whole = routine.to(body.span());
    int end = whole.start() + Math.max(0, whole.text().stripTrailing().length() - 1);
    probed.add(reporter.probe(ending, new Span(whole.file(), end, end), 0, ""));
    return body.with(probed);
  }

  /** Those that have a value as soon as they are bound. */
  private static Set<Variable> withValues(Set<Variable> own, Stmt.Block body) {
    Set<Variable> rest = new HashSet<>(own);
    Trees.forEachStmt(
        body,
        stmt -> {
          if (stmt instanceof Stmt.Declare declare && declare.value() == null) {
            rest.remove(declare.variable());
          }
        });
    return rest;
  }

  private static boolean hasLambda(Stmt stmt) {
    return Trees.anyExpr(stmt, Expr.Lambda.class::isInstance);
  }

  private void watch(Stmt.Declare declare) {
    watchlist.add(declare.variable());
    if (declare.value() == null && declare.variable().widens()) {
      probes.assignedLate().add(declare.variable().origin());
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
      return lambda(lambda);
    }
    storedIn =
        expr instanceof Expr.Assign assign && assign.place() instanceof Expr.Read place
            ? place.variable().name()
            : storedIn;
    int mark = watchlist.mark();
    Expr probed = super.expr(expr);
    watchlist.release(mark);
    return probed;
  }

  private Expr lambda(Expr.Lambda lambda) {
    Span span = lambda.span();
    Uses uses = Uses.of(lambda);
    String result = setting.rules().describe(lambda.result());
    var own =
        new Probe.Routine(
            storedIn.isEmpty() ? "function" : storedIn,
            uses.bound(),
            withValues(uses.bound(), lambda.body()),
            uses.assigned(),
            true,
            result);
    Reporter inner =
        new Reporter(
            probes, setting.rules(), watchlist.inside(uses, lambda.parameters()), own, span, null);
    boolean hasLines =
        span.file() == setting.source()
            && Trees.anyStmt(
                lambda.body(),
                stmt -> stmt.span().file() == span.file() && stmt.span().lastLine() > span.line());
    return lambda.withBody(
        new Instrumenter(setting, inner, span, shown && hasLines).body(lambda.body(), Kind.RETURN));
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    storedIn = stmt instanceof Stmt.Declare declare ? declare.variable().name() : "";
    if (stmt instanceof Stmt.Loop loop) {
      expandLoop(loop, into);
    } else if (stmt instanceof Stmt.Labeled block && isShown(block) && isAuthors(block.label())) {
      expandShortcut(block, into);
    } else if (stmt instanceof Stmt.Block block) {
      into.add(block(block));
    } else {
      if (isStep(stmt)) {
        into.add(probeBefore(stmt));
      }
      Stmt probed = stmt(stmt);
      if (shown && probed instanceof Stmt.Return leave) {
        into.add(
            new Stmt.Return(stmt.span(), reportResult(Kind.RETURN, stmt, leave.value(), into)));
      } else if (shown && probed instanceof Stmt.Yield handing) {
        into.add(
            new Stmt.Yield(
                stmt.span(),
                Objects.requireNonNull(reportResult(Kind.YIELD, stmt, handing.value(), into))));
        into.add(probe(Kind.RESUME, stmt.span(), 0, ""));
      } else {
        into.add(probed);
      }
    }
  }

  private boolean isStep(Stmt stmt) {
    return isShown(stmt)
        && !stmt.isTrivia()
        && stmt.span().end() > stmt.span().start()
        && !NoteAssignments.isPreamble(stmt, routine)
        && (!inHeader || stmt instanceof Stmt.Break);
  }

  /**
   * Computes a result, reports it, and gives what is left to return. It may fail before the report.
   */
  private @Nullable Expr reportResult(Kind kind, Stmt stmt, @Nullable Expr value, List<Stmt> into) {
    Span span = stmt.span();
    Expr kept = value;
    if (value != null && value.type() == Type.Primitive.VOID) {
      into.add(Stmt.evaluate(value));
      kept = null;
    } else if (value != null && !value.isAtom() && !(value instanceof Expr.Lambda)) {
      if (value.type() instanceof Type.Special && !value.type().equals(Type.DYNAMIC)) {
        return value;
      }
      Variable result = Variable.declared(span, "result", value.type());
      into.add(new Stmt.Declare(span, result, value));
      kept = Typed.read(span, result);
    }
    Expr reported =
        kept == null || kept.type() instanceof Type.Callable
            ? null
            : kept.isNull() ? Typed.cast(kept, Type.DYNAMIC) : kept;
    int leaves = kind == Kind.RETURN ? targets.loops().size() : 0;
    into.add(
        reporter.probe(kind, Stmt.block(span), stretchOf(stmt), leaves, span.quoted(), reported));
    return kept;
  }

  /** Where a condition shares its line with what it guards, each has only its own columns. */
  private Trace.Stretch stretchOf(Stmt stmt) {
    Span span = stmt.span();
    boolean jumps =
        stmt instanceof Stmt.Break || stmt instanceof Stmt.Continue || stmt instanceof Stmt.Return;
    boolean guarded = span.line() == testedLine;
    int until =
        guarded && span.lastLine() == span.line()
            ? span.file().columnAt(span.end())
            : Integer.MAX_VALUE;
    if (stmt instanceof Stmt.If choice && !choice.then().isEmpty()) {
      Span first = choice.then().statements().get(0).span();
      until = first.line() == span.line() && first.start() > span.start() ? first.column() : until;
    }
    return new Trace.Stretch(span.line(), guarded ? span.column() : 0, until, jumps);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Label label = stmt.ownLabel();
    if (label != null) {
      return targets.withinHidden(label, () -> stmt.map(this));
    }
    int outerLine = testedLine;
    testedLine = stmt instanceof Stmt.If ? stmt.span().line() : outerLine;
    Stmt probed = stmt.map(this);
    testedLine = outerLine;
    if (stmt instanceof Stmt.Declare declare) {
      watch(declare);
    }
    return probed instanceof Stmt.Try attempt && isShown(stmt) ? noteCatches(attempt) : probed;
  }

  private boolean isShown(Stmt stmt) {
    return shown && stmt.span().file() == setting.source();
  }

  private Stmt probeBefore(Stmt stmt) {
    Span span = stmt.span();
    Kind kind = stmt instanceof Stmt.If ? Kind.TEST : Kind.STATEMENT;
    int leaves = 0;
    if (stmt instanceof Stmt.Break jump && inHeader) {
      boolean ends = targets.isInnermost(jump.target());
      return probe(ends ? Kind.LOOP_END : Kind.STATEMENT, span, ends ? 1 : 0, BY_CONDITION);
    } else if (stmt instanceof Stmt.Break jump) {
      leaves = targets.loopsInside(jump.target()) + (targets.isTracedLoop(jump.target()) ? 1 : 0);
      kind = leaves == 0 ? Kind.STATEMENT : Kind.BREAK;
    } else if (stmt instanceof Stmt.Continue jump) {
      leaves = targets.loopsInside(jump.target());
      kind =
          targets.isTracedLoop(jump.target())
              ? Kind.CONTINUE
              : leaves == 0 ? Kind.STATEMENT : Kind.BREAK;
    }
    return reporter.probe(kind, stmt, stretchOf(stmt), leaves, span.quoted(), null);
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

    noteColumns(block, place);
    into.add(probe(Kind.LOOP_END, span, 1, "It was done in one go."));
    targets.leave();
  }

  private void expandHiddenLoop(Stmt.Loop loop, List<Stmt> into) {
    if (isShown(loop)) {
      into.add(probe(Kind.STATEMENT, loop.span(), 0, ""));
    }
    Stmt.Block body = targets.withinHidden(loop.label(), () -> block(loop.body()));
    Probe pass = Probe.bare(Kind.HIDDEN_PASS, List.of());
    Stmt.Block counted = Typed.prepend(List.of(probes.add(loop.span(), pass, List.of())), body);
    into.add(loop.withBody(counted).withNoBreak(block(loop.noBreak())));
  }

  private void expandLoop(Stmt.Loop loop, List<Stmt> into) {
    Span span = loop.span();
    if (!isShown(loop) || !isAuthors(loop.label())) {
      expandHiddenLoop(loop, into);
      return;
    }
    Predicate<Variable> outerRelevant = reporter.relevant;
    if (targets.loops().isEmpty()) {
      reporter.relevant = reachOf(loop)::contains;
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
    reporter.relevant = outerRelevant;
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
    Set<Variable> reach = reachOf(loop);
    watchlist.latest(reach::contains).stream()
        .filter(reach::contains)
        .forEach(variable -> probes.variablesOf(place).add(variable.name()));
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
    return reporter.probe(kind, span, leaves, text);
  }
}
