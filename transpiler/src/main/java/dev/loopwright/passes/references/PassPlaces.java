package dev.loopwright.passes.references;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Leaves only variables as arguments by reference. For an element or a field, the call gets its
 * value if nothing replaces it meanwhile, and a variable that is copied back if nothing could tell.
 * Otherwise it calls a copy of the function that takes the container and the key.
 */
public final class PassPlaces extends Rewriter {
  private final Program program;
  private final Aliases aliases;
  private final Specialisations specialisations;
  private final Set<Variable> references;
  private final boolean catches;

  private PassPlaces(Program program) {
    this.program = program;
    aliases = new Aliases(program);
    specialisations = new Specialisations(program);
    references = Uses.of(program.allCode()).assigned();
    catches =
        program.allCode().stream()
            .anyMatch(
                code ->
                    Trees.anyStmt(
                        code,
                        stmt -> stmt instanceof Stmt.Try attempt && attempt.resource() == null));
  }

  public static void run(Program program) {
    if (program.allCode().stream()
        .noneMatch(
            code ->
                Trees.anyExpr(code, PassPlaces::passesPlace)
                    || Trees.anyStmt(code, PassPlaces::visitsPlaces))) {
      return;
    }
    PassPlaces pass = new PassPlaces(program);
    program.rewrite(pass);
    pass.specialisations.finish(pass);
  }

  private static boolean passesPlace(Expr expr) {
    return expr instanceof Expr.Call call
        && IntStream.range(0, call.arguments().size())
            .anyMatch(
                i ->
                    call.arguments().get(i) instanceof Expr.Place
                        || (call.function().parameters().get(i).isByReference()
                            && !(call.arguments().get(i) instanceof Expr.Read)));
  }

  private static boolean visitsPlaces(Stmt stmt) {
    return stmt instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Each each
        && each.sources().stream().anyMatch(source -> source.element().isByReference());
  }

  /** A loop's variable stays a reference only if the element can be replaced during the pass. */
  @Override
  public Stmt stmt(Stmt stmt) {
    if (visitsPlaces(stmt) && stmt instanceof Stmt.Loop loop) {
      for (Driver.Source source : ((Driver.Each) loop.driver()).sources()) {
        Variable element = source.element();
        element.setByReference(
            element.isByReference()
                && (references.contains(element)
                    || Uses.of(loop).assigned().contains(element)
                    || (Indexing.isPossible(source.elements())
                        && !Flow.removes(loop)
                        && aliases.mayReplaceSlot(
                            aliases.accesses.of(List.of(loop.body())),
                            ContainerKind.of(source.elements().type())))));
      }
    }
    return stmt.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    return passesPlace(mapped) ? call((Expr.Call) mapped) : mapped;
  }

  private Expr call(Expr.Call call) {
    Function callee = call.function();
    Set<Accesses.Access> during = aliases.accesses.ofCalling(callee);
    List<Expr> arguments = new ArrayList<>(call.arguments());
    List<Stmt> before = new ArrayList<>();
    List<Stmt> after = new ArrayList<>();
    Map<Integer, Specialisations.Argument> places = new TreeMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = callee.parameters().get(i);
      Expr argument = arguments.get(i);
      Expr.Place place =
          parameter.isByReference() || argument instanceof Expr.Place ? Places.of(argument) : null;
      if (place == null) {
        refuseReturnedReference(parameter, argument);
      } else if (!parameter.isByReference()
          && (callee.is(Function.Trait.OVERRIDES_LIBRARY) || !aliases.mayReplace(during, place))) {
        arguments.set(i, Places.read(place));
      } else {
        Map<Variable, Expr> bindings = new LinkedHashMap<>();
        Expr.Place pinned = aliases.pin(place, parameter.name(), during, bindings);
        if (parameter.isByReference() && isOutOfReach(call, i, place, during)) {
          arguments.set(i, copiedIn(parameter, pinned, bindings, before, after));
        } else {
          places.put(i, new Specialisations.Argument(pinned, bindings));
        }
      }
    }
    Expr.Call passed = new Expr.Call(call.span(), callee, call.receiver(), arguments, call.type());
    Expr made = places.isEmpty() ? passed : specialisations.call(passed, places);
    return after.isEmpty() ? made : between(before, made, after);
  }

  private static void refuseReturnedReference(Variable parameter, Expr argument) {
    if (parameter.isByReference()
        && argument instanceof Expr.Call inner
        && inner.function().is(Function.Trait.RETURNS_REFERENCE)) {
      throw new Rejection(argument.span(), CoreMessage.RETURNED_REFERENCE_ASSIGNED);
    }
  }

  /**
   * Whether the call can reach the place through its parameter alone, and ends normally or ends the
   * program.
   */
  private boolean isOutOfReach(
      Expr.Call call, int position, Expr.Place place, Set<Accesses.Access> during) {
    Object slot = Places.slotOf(place);
    boolean plainValue =
        place.type().underlying() instanceof Type.Primitive
            || place.type().underlying().equals(Type.STRING);
    if (!program.optimises()
        || Typed.operandsOf(call).stream().anyMatch(LibraryMethods::mayAct)
        || Typed.opensConstructor(Stmt.evaluate(call))
        || catches
        || slot == null
        || !plainValue
        || call.function().is(Function.Trait.GENERATOR)
        || aliases.mayReplaceContainer(during, place)
        || !Captures.in(call.function().body()).captured.isEmpty()
        || Stream.of(Accesses.Mode.values())
            .anyMatch(mode -> during.contains(new Accesses.Access(mode, slot)))) {
      return false;
    }
    return IntStream.range(0, call.arguments().size())
        .filter(other -> other != position)
        .allMatch(
            other ->
                isApart(
                    place, call.arguments().get(other), call.function().parameters().get(other)));
  }

  private static boolean isApart(Expr.Place place, Expr other, Variable parameter) {
    Expr.Place rival =
        parameter.isByReference() || other instanceof Expr.Place ? Places.of(other) : null;
    if (rival == null || !Objects.equals(Places.slotOf(rival), Places.slotOf(place))) {
      return true;
    }
    Long index = Constants.wholeValueOf(place.operands().get(place.operands().size() - 1));
    Long otherIndex = Constants.wholeValueOf(rival.operands().get(rival.operands().size() - 1));
    return index != null
        && otherIndex != null
        && index >= 0
        && otherIndex >= 0
        && !index.equals(otherIndex);
  }

  private Expr copiedIn(
      Variable parameter,
      Expr.Place pinned,
      Map<Variable, Expr> bindings,
      List<Stmt> before,
      List<Stmt> after) {
    Span span = pinned.span();
    Map<Variable, Expr> steady = new HashMap<>();
    bindings.forEach(
        (variable, value) -> {
          if (value instanceof Expr.Literal
              || value instanceof Expr.This
              || (value instanceof Expr.Read read && !references.contains(read.variable()))) {
            steady.put(variable, value);
          } else {
            before.add(new Stmt.Declare(span, variable, value));
          }
        });
    Expr place = new Substitution(steady).expr(pinned);
    Variable held = Variable.declared(span, parameter.name() + " ref", place.type());
    before.add(new Stmt.Declare(span, held, Places.read(place)));
    after.add(Stmt.evaluate(Places.write(place, Typed.read(span, held))));
    return Typed.read(span, held);
  }

  private static Expr between(List<Stmt> before, Expr call, List<Stmt> after) {
    Span span = call.span();
    Variable result =
        call.type() == Type.Primitive.VOID
            ? null
            : Variable.declared(span, MadeUpNames.forValue(call), call.type());
    before.add(result == null ? Stmt.evaluate(call) : new Stmt.Declare(span, result, call));
    before.addAll(after);
    return Typed.sequence(before, result == null ? Exprs.nothing(span) : Typed.read(span, result));
  }
}
