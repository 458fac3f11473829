package dev.loopwright.passes.copies;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which side of a call copies an argument or a result. The callers do, so that those who
 * need no copy make none. The function does if all of them need one, or if Java code may call it;
 * then a caller that would copy in vain, again and again, gets a twin that does not.
 */
final class Boundaries {
  private final Program program;
  private final Kinds kinds;
  private final Holders holders;
  private final Findings findings;
  private final Copier copier;

  Boundaries(Program program, Kinds kinds, Holders holders, Findings findings, Copier copier) {
    this.program = program;
    this.kinds = kinds;
    this.holders = holders;
    this.findings = findings;
    this.copier = copier;
  }

  /** Before the program is read: names the parameters and results that the callers may copy. */
  void propose() {
    for (Function function : program.optimises() ? program.allFunctions() : List.<Function>of()) {
      if (!function.isVirtual()) {
        function.parameters().stream()
            .filter(each -> each.ownsValue() && kinds.matter(each.type()))
            .forEach(each -> findings.arguments.put(each, new ArrayList<>()));
        if (onlyLends(function)) {
          findings.calls.put(function, new ArrayList<>());
        }
      }
    }
  }

  /** Whether it does nothing but return a part of its object, of an argument or of a global. */
  private boolean onlyLends(Function function) {
    List<Stmt> code = function.body().code();
    return kinds.matter(function.result())
        && !function.is(Function.Trait.RETURNS_REFERENCE)
        && code.size() == 1
        && code.get(0) instanceof Stmt.Return leave
        && leave.value() != null
        && isBorrowed(leave.value(), function);
  }

  private static boolean isBorrowed(Expr value, Function function) {
    if (value instanceof Expr.Cast || Indexing.isPart(value)) {
      return isBorrowed(Typed.operandsOf(value).get(0), function);
    }
    return value instanceof Expr.This
        || (value instanceof Expr.Read read
            && !(read.variable().ownsValue() && function.parameters().contains(read.variable())));
  }

  /** After solving, before the copies are written. Returns what must be done once they are. */
  Runnable settle(Function function, Predicate<Store> isRepeated) {
    Map<Variable, BitSet> onEntry = new LinkedHashMap<>();
    boolean spares = false;
    for (int i = 0; i < function.parameters().size(); i++) {
      Variable parameter = function.parameters().get(i);
      List<Expr> arguments = findings.arguments.get(parameter);
      if (arguments != null) {
        BitSet needed =
            inside(
                function,
                holders.ownArgument(function, i).changed,
                parameter.type(),
                arguments,
                findings.ofValues);
        onEntry.put(parameter, needed);
        spares |=
            !needed.isEmpty()
                && arguments.stream()
                    .map(findings.ofValues::get)
                    .anyMatch(
                        store ->
                            store != null
                                && store.moves
                                && !store.isFromTemporaries()
                                && isRepeated.test(store));
      }
    }
    List<Expr> calls = findings.calls.getOrDefault(function, List.of());
    BitSet onExit =
        findings.calls.containsKey(function)
            ? inside(
                function,
                holders.lentResult(function).affected,
                function.result(),
                calls,
                findings.ofResults)
            : new BitSet();
    spares |=
        !onExit.isEmpty()
            && calls.stream()
                .map(findings.ofResults::get)
                .anyMatch(store -> !store.needsCopy() && isRepeated.test(store));
    onEntry.values().removeIf(BitSet::isEmpty);
    if (spares && !function.is(Function.Trait.CONSTRUCTOR)) {
      return () -> split(function, onEntry, onExit);
    }
    onEntry.forEach(
        (parameter, copied) ->
            requireNonNull(findings.arguments.get(parameter)).stream()
                .filter(
                    argument ->
                        !findings.exposed.contains(argument)
                            && !(argument.withoutAlias() instanceof Expr.LibraryCall))
                .forEach(argument -> relieve(findings.ofValues.get(argument), copied)));
    if (!onExit.isEmpty()) {
      calls.forEach(call -> relieve(findings.ofResults.get(call), onExit));
    }
    return () -> copyInside(function, onEntry, onExit);
  }

  /** The kinds that the function itself must copy; none if that can be left to its callers. */
  private BitSet inside(
      Function function,
      ChangeTimes changes,
      Type type,
      List<Expr> sites,
      Map<Expr, Store> stores) {
    BitSet needed = new BitSet();
    if (program.exports(function)) {
      changes.kinds().forEach(needed::set);
    }
    needed.and(kinds.of(type));
    if (program.exports(function)
        || sites.stream().map(stores::get).allMatch(store -> store != null && store.needsCopy())) {
      sites.stream()
          .map(stores::get)
          .filter(Objects::nonNull)
          .forEach(store -> needed.or(store.conflicts));
    }
    return needed;
  }

  private static void relieve(@Nullable Store store, BitSet copiedInside) {
    if (store != null) {
      store.conflicts.andNot(copiedInside);
    }
  }

  private void copyInside(Function function, Map<Variable, BitSet> onEntry, BitSet onExit) {
    List<Stmt> opening = new ArrayList<>();
    onEntry.forEach(
        (parameter, copied) ->
            opening.add(
                Typed.assign(
                    parameter, copier.copy(Typed.read(function.span(), parameter), copied))));
    List<Stmt> body = new ArrayList<>(function.body().statements());
    body.replaceAll(
        stmt ->
            !onExit.isEmpty() && stmt instanceof Stmt.Return leave
                ? new Stmt.Return(stmt.span(), copier.copy(requireNonNull(leave.value()), onExit))
                : stmt);
    function.setBody(Typed.prepend(opening, function.body().with(body)));
  }

  /** Leaves the name to a function that copies, and calls the one that does the work. */
  private void split(Function worker, Map<Variable, BitSet> onEntry, BitSet onExit) {
    Span span = worker.span();
    Function entrance =
        worker
            .emptyCopy()
            .setResult(worker.result())
            .setParameters(worker.parameters().stream().map(Variable::copy).toList());
    List<Expr> arguments = new ArrayList<>();
    for (Variable parameter : worker.parameters()) {
      Expr argument = Typed.read(span, entrance.parameters().get(arguments.size()));
      arguments.add(
          onEntry.containsKey(parameter)
              ? copier.copy(argument, onEntry.get(parameter))
              : argument);
    }
    Expr receiver =
        worker.owner() == null || worker.is(Function.Trait.STATIC)
            ? null
            : new Expr.This(span, false, worker.owner().type());
    Expr call = new Expr.Call(span, worker, receiver, arguments, worker.result());
    entrance.setBody(
        Stmt.block(
            span,
            worker.result() == Type.Primitive.VOID
                ? Stmt.evaluate(call)
                : new Stmt.Return(span, onExit.isEmpty() ? call : copier.copy(call, onExit))));
    program.siblingsOf(worker).add(program.siblingsOf(worker).indexOf(worker), entrance);
    worker
        .mark(Function.Trait.HELPER)
        .setComments(List.of())
        .rename(worker.name() + (onExit.isEmpty() ? " in place" : " view"));
  }
}
