package dev.loopwright.passes.copies;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.LibraryEffects;
import dev.loopwright.passes.copies.Holder.Role;
import dev.loopwright.runtime.Effect;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The part of {@link FlowReader} for calls, of the program's functions and of the library. */
final class CallReader {
  private final FlowReader flow;
  private final Kinds kinds;
  private final Sharing sharing;
  private final Holders holders;
  private final Findings findings;
  private final Accesses accesses;
  private final IdentityHashMap<Set<Accesses.Access>, List<Integer>> changedKinds =
      new IdentityHashMap<>();

  CallReader(
      Program program,
      FlowReader flow,
      Kinds kinds,
      Sharing sharing,
      Holders holders,
      Findings findings) {
    this.flow = flow;
    this.kinds = kinds;
    this.sharing = sharing;
    this.holders = holders;
    this.findings = findings;
    accesses = new Accesses(program);
  }

  /** Whether it gives a value that nothing else has, although the value's parts may be shared. */
  boolean builds(Expr expr) {
    if (expr instanceof Expr.Cast cast) {
      return builds(cast.operand());
    }
    return expr instanceof Expr.LibraryCall call
        && kinds.matter(call.type())
        && !TypeVariables.selects(call)
        && LibraryMethods.sharingOf(call) != Effect.Sharing.VIEW
        && LibraryMethods.changedOperand(call) == null;
  }

  Origin read(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return own(call);
    } else if (expr instanceof Expr.Invoke invoke) {
      return invoke(invoke);
    } else if (!builds(expr)) {
      return library((Expr.LibraryCall) expr);
    }
    Holder built = new Holder(Role.TEMPORARY, sharing.time);
    build(expr, List.of(built));
    return Origin.of(built);
  }

  private Origin own(Expr.Call call) {
    Function callee = call.function();
    Map<Integer, Origin> lent = new LinkedHashMap<>();
    if (call.receiver() != null && !callee.is(Function.Trait.CONSTRUCTOR)) {
      lent.put(-1, flow.evaluate(call.receiver()));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = call.arguments().get(i);
      List<Expr> copiedByCallers = findings.arguments.get(callee.parameters().get(i));
      if (copiedByCallers == null) {
        lent.put(i, flow.evaluate(argument));
        continue;
      }
      flow.store(argument, List.of(holders.ownArgument(callee, i)));
      copiedByCallers.add(argument);
      if (call.arguments().stream().skip(i + 1).anyMatch(LibraryMethods::mayAct)) {
        findings.exposed.add(argument);
      }
    }
    lent.forEach(
        (position, origin) -> {
          sharing.lend(origin, holders.argument(callee, position), false);
          if (position >= 0
              && callee.parameters().get(position).isByReference()
              && call.arguments().get(position) instanceof Expr.Read read) {
            flow.mayBeAssigned(read.variable());
          }
        });
    disturbBy(call);
    lent.values().forEach(sharing::use);
    return kinds.matter(call.type())
        ? resultOf(call, lent.values().stream().reduce(Origin.NOWHERE, Origin::or))
        : Origin.NOWHERE;
  }

  private Origin resultOf(Expr.Call call, Origin operands) {
    Function callee = call.function();
    Origin lent = Origin.of(holders.lentResult(callee)).or(operands).immovable();
    if (callee.is(Function.Trait.RETURNS_REFERENCE)) {
      return lent;
    }
    List<Expr> copiedByCallers = findings.calls.get(callee);
    if (copiedByCallers == null) {
      return fresh(
          Origin.of(
              callee.is(Function.Trait.CONSTRUCTOR)
                  ? holders.newborn(requireNonNull(callee.owner()))
                  : holders.result(callee)));
    }
    Holder copy = new Holder(Role.TEMPORARY, sharing.time);
    findings.ofResults.put(
        call, sharing.store(call.type(), kinds.of(call.type()), lent, List.of(copy)));
    copiedByCallers.add(call);
    return Origin.of(copy);
  }

  /** A value that its former owner has given up. */
  private Origin fresh(Origin former) {
    Holder value = new Holder(Role.TEMPORARY, sharing.time);
    sharing.handOver(former, List.of(value));
    return Origin.of(value);
  }

  private Origin invoke(Expr.Invoke invoke) {
    flow.look(invoke.callee());
    List<Origin> arguments = invoke.arguments().stream().map(flow::evaluate).toList();
    for (int i = 0; i < arguments.size(); i++) {
      sharing.lend(arguments.get(i), holders.argument(invoke.callee().type(), i), false);
    }
    disturbBy(invoke);
    arguments.forEach(sharing::use);
    return kinds.matter(invoke.type())
        ? fresh(Origin.of(holders.result(invoke.callee().type())))
        : Origin.NOWHERE;
  }

  /** A call that changes a container, selects from one, or only looks. */
  private Origin library(Expr.LibraryCall call) {
    if (call.receiver() != null
        && RuntimeTypes.isTuple(call.receiver().type().underlying())
        && kinds.matter(call.type())
        && TypeVariables.selects(call)) {
      return flow.item(call.receiver(), call.name());
    }
    Effect.Sharing declared = LibraryMethods.sharingOf(call);
    Expr changed = LibraryMethods.changedOperand(call);
    Origin container = Origin.NOWHERE;
    IdentityHashMap<Expr, Origin> operands = new IdentityHashMap<>();
    for (Expr operand : Typed.operandsOf(call)) {
      boolean kept =
          !container.holders().isEmpty()
              && declared == Effect.Sharing.AS_DECLARED
              && TypeVariables.isGeneric(call, operand);
      if (kept && TypeVariables.isElement(call, operand)) {
        flow.store(operand, container.holders());
      } else if (kept && ContainerKind.isContainer(operand.type())) {
        storeParts(operand, container.holders());
      } else if (!(operand instanceof Expr.Lambda)) {
        operands.put(operand, flow.evaluate(operand));
      }
      container = operand == changed ? requireNonNull(operands.get(operand)) : container;
    }
    Origin source = callBack(call, operands);
    if (changed != null && kinds.matter(changed.type())) {
      sharing.change(container, changed.type(), false);
    }
    if (!kinds.matter(call.type())) {
      return Origin.NOWHERE;
    } else if (declared == Effect.Sharing.TAKES) {
      return fresh(container);
    }
    for (Expr operand : Typed.operandsOf(call)) {
      if (operands.containsKey(operand) && TypeVariables.contributes(call, operand)) {
        source = source.or(operands.get(operand).inside(operand.type()));
      }
    }
    return source;
  }

  /** Reads a call that {@link #builds} a value, which the destinations keep. */
  void build(Expr expr, List<Holder> destinations) {
    Expr.LibraryCall call = (Expr.LibraryCall) expr;
    Effect.Sharing declared = LibraryMethods.sharingOf(call);
    boolean shares = declared != Effect.Sharing.NOTHING && declared != Effect.Sharing.COPIES;
    IdentityHashMap<Expr, Origin> operands = new IdentityHashMap<>();
    Origin parts = Origin.NOWHERE;
    for (Expr operand : Typed.operandsOf(call)) {
      boolean gives =
          shares && kinds.matter(operand.type()) && TypeVariables.contributes(call, operand);
      boolean once = gives && declared != Effect.Sharing.REPEATS;
      if (once
          && (TypeVariables.isElement(call, operand)
              || !ContainerKind.isContainer(operand.type()))) {
        flow.store(operand, destinations);
      } else if (once && ContainerKind.isKeyed(call.type())) {
        storeParts(operand, destinations);
      } else if (!(operand instanceof Expr.Lambda)) {
        Origin origin = flow.evaluate(operand);
        operands.put(operand, origin);
        boolean alone =
            once && origin.holders().stream().allMatch(holder -> holder.role == Role.TEMPORARY);
        parts =
            !gives ? parts : parts.or(alone ? origin.inside(operand.type()) : origin.immovable());
      }
    }
    sharing.handOver(callBack(call, operands), destinations);
    flow.keep(call, parts, kinds.inside(call.type()), destinations);
  }

  /** The destinations keep the elements of a container, but not the container. */
  private void storeParts(Expr container, List<Holder> destinations) {
    if (builds(container)) {
      flow.store(container, destinations);
    } else {
      flow.keep(
          container,
          flow.evaluate(container).inside(container.type()),
          kinds.inside(container.type()),
          destinations);
    }
  }

  /**
   * Lets the functions among the operands run on the others, and returns the origin of their
   * results.
   */
  private Origin callBack(Expr.LibraryCall call, Map<Expr, Origin> operands) {
    Origin elements =
        Typed.operandsOf(call).stream()
            .map(operand -> operands.getOrDefault(operand, Origin.NOWHERE))
            .reduce(Origin.NOWHERE, Origin::or)
            .immovable();
    Origin results = Origin.NOWHERE;
    for (Expr operand : call.arguments()) {
      if (operand.type().underlying() instanceof Type.Callable callable) {
        boolean inPlace = operand instanceof Expr.Lambda && LibraryEffects.usesUpLambdas(call);
        Holder result =
            inPlace ? new Holder(Role.TEMPORARY, sharing.time) : holders.result(callable);
        Origin given =
            TypeVariables.selects(call) && TypeVariables.contributes(call, operand)
                ? elements.or(Origin.of(result))
                : elements;
        if (inPlace) {
          sharing.time.inLoop(() -> flow.lambda((Expr.Lambda) operand, position -> given, result));
        } else {
          if (operand instanceof Expr.Lambda) {
            flow.evaluate(operand);
          }
          IntStream.range(0, callable.parameters().size())
              .forEach(
                  position -> sharing.lend(given, holders.argument(callable, position), false));
        }
        results =
            kinds.matter(callable.result()) && TypeVariables.contributes(call, operand)
                ? results.or(fresh(Origin.of(result)))
                : results;
      }
    }
    disturbBy(call);
    sharing.use(elements);
    return results;
  }

  private void disturbBy(Expr call) {
    accesses.ofCallees(call).forEach(this::disturb);
  }

  /** For a loop over something that runs code to get its elements. */
  void disturbByLambdas() {
    disturb(accesses.ofLambdas());
  }

  private void disturb(Set<Accesses.Access> code) {
    changedKinds
        .computeIfAbsent(
            code,
            key ->
                code.stream()
                    .filter(access -> access.mode() == Accesses.Mode.CHANGE)
                    .map(access -> kinds.numberOf((Type) access.target()))
                    .toList())
        .forEach(sharing.time::disturb);
  }
}
