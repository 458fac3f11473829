package dev.loopwright.passes.copies;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.copies.Holder.Role;
import dev.loopwright.runtime.Effect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads statements and expressions in their order, and tells {@link Sharing} where their objects
 * go.
 */
final class FlowReader {
  /** What {@code this} and {@code return} mean in the function being read. */
  private record Frame(Origin self, Holder result, boolean lends) {}

  private final Kinds kinds;
  private final Sharing sharing;
  private final Timeline time;
  private final Holders holders;
  private final Findings findings;
  private final CallReader calls;
  private final Set<Variable> assigned;
  private final Map<Variable, Origin> origins = new HashMap<>();
  private final Map<Object, Runnable> containerChanges = new HashMap<>();
  private final Map<Label, Origin> neighbours = new HashMap<>();
  private Frame frame;

  FlowReader(Program program, Kinds kinds, Sharing sharing, Holders holders, Findings findings) {
    this.kinds = kinds;
    this.sharing = sharing;
    this.time = sharing.time;
    this.holders = holders;
    this.findings = findings;
    calls = new CallReader(program, this, kinds, sharing, holders, findings);
    assigned = Uses.of(program.allCode()).assigned();
    frame = new Frame(Origin.NOWHERE, holders.result(program.main()), false);
  }

  void function(Function function) {
    time.inFunction(
        () -> {
          boolean constructs = function.is(Function.Trait.CONSTRUCTOR);
          Holder self =
              constructs
                  ? holders.newborn(requireNonNull(function.owner()))
                  : holders.argument(function, -1);
          boolean lends =
              function.is(Function.Trait.RETURNS_REFERENCE) || findings.calls.containsKey(function);
          frame =
              new Frame(
                  Origin.of(self),
                  lends ? holders.lentResult(function) : holders.result(function),
                  lends);
          for (int i = -1;
              function.is(Function.Trait.OVERRIDES_LIBRARY) && i < function.parameters().size();
              i++) {
            sharing.lendAnything(holders.argument(function, i));
          }
          for (int i = 0; i < function.parameters().size(); i++) {
            Variable parameter = function.parameters().get(i);
            if (findings.arguments.containsKey(parameter)) {
              sharing.handOver(
                  Origin.of(holders.ownArgument(function, i)), List.of(own(parameter)));
            } else {
              bind(parameter, Origin.of(holders.argument(function, i)));
            }
          }
          statements(function.body().statements());
        });
  }

  /** Java code may keep what any of these functions returns, and pass it to any of them. */
  void outsideCalls(List<Function> exported) {
    time.inFunction(
        () -> {
          Holder outside = new Holder(Role.LASTING);
          for (Function function : exported) {
            sharing.handOver(
                Origin.of(
                    function.is(Function.Trait.CONSTRUCTOR)
                        ? holders.newborn(requireNonNull(function.owner()))
                        : holders.result(function)),
                List.of(outside));
            for (int i = -1; i < function.parameters().size(); i++) {
              sharing.lend(Origin.of(outside), holders.argument(function, i), false);
            }
          }
        });
  }

  void fieldsOf(TypeDeclaration type) {
    time.inFunction(
        () -> {
          frame = new Frame(Origin.of(holders.newborn(type)), frame.result, false);
          for (Stmt.Declare field : type.fields()) {
            if (field.value() != null) {
              assignField(frame.self, type.type(), field.variable(), field.value());
            }
          }
        });
  }

  /**
   * Reads a lambda whose parameters stand for what is given, and whose results go to the holder.
   */
  void lambda(Expr.Lambda lambda, IntFunction<Origin> given, Holder result) {
    Frame outer = frame;
    frame = new Frame(outer.self, result, false);
    for (int i = 0; i < lambda.parameters().size(); i++) {
      bind(lambda.parameters().get(i), given.apply(i));
    }
    statements(lambda.body().statements());
    frame = outer;
  }

  private Holder own(Variable variable) {
    Holder holder = new Holder(Role.VARIABLE, time);
    origins.put(variable, Origin.of(holder));
    return holder;
  }

  /** Binds a parameter or a loop's variable, which takes a copy of its own if it must not share. */
  private void bind(Variable variable, Origin origin) {
    if (!kinds.matter(variable.type())) {
      return;
    } else if (variable.ownsValue() || (assigned.contains(variable) && !variable.isByReference())) {
      findings.ofBindings.put(
          variable,
          sharing.store(
              variable.type(), kinds.of(variable.type()), origin, List.of(own(variable))));
    } else {
      origins.put(variable, origin);
    }
  }

  private void statements(List<Stmt> statements) {
    statements.forEach(this::statement);
  }

  private void branch(Stmt.Block block) {
    time.inBranch(() -> statements(block.statements()));
  }

  private void statement(Stmt stmt) {
    if (stmt instanceof Stmt.Evaluate evaluate) {
      look(evaluate.expr());
    } else if (stmt instanceof Stmt.Declare declare) {
      declare(declare.variable(), declare.value());
    } else if (stmt instanceof Stmt.Block block) {
      statements(block.statements());
    } else if (stmt instanceof Stmt.Labeled labeled) {
      branch(labeled.body());
    } else if (stmt instanceof Stmt.If choice) {
      look(choice.condition());
      branch(choice.then());
      branch(choice.otherwise());
    } else if (stmt instanceof Stmt.Switch choice) {
      look(choice.subject());
      choice.cases().forEach(each -> branch(each.body()));
    } else if (stmt instanceof Stmt.Loop loop) {
      loop(loop);
    } else if (stmt instanceof Stmt.Try attempt) {
      attempt(attempt);
    } else if (stmt instanceof Stmt.Return leave) {
      leave(leave.value());
    } else if (stmt instanceof Stmt.RemoveCurrent removal) {
      requireNonNull(containerChanges.get(removal.loop())).run();
    } else if (stmt instanceof Stmt.Throw raise) {
      store(raise.exception(), List.of(holders.thrown()));
      time.jump();
    } else if (!stmt.isTrivia()) {
      time.jump();
    }
  }

  private void declare(Variable variable, @Nullable Expr value) {
    if (!kinds.matter(variable.type())) {
      if (value != null) {
        look(value);
      }
    } else if (value != null && !variable.ownsValue() && !assigned.contains(variable)) {
      origins.put(variable, look(value));
    } else {
      Holder holder = own(variable);
      if (value != null) {
        store(value, List.of(holder));
      }
    }
  }

  private void leave(@Nullable Expr value) {
    if (value != null && frame.lends) {
      sharing.lend(look(value), frame.result, false);
    } else if (value != null) {
      store(value, List.of(frame.result));
    }
    if (frame.result.role == Role.TEMPORARY) {
      time.jump();
    } else {
      sharing.leave();
    }
  }

  private void attempt(Stmt.Try attempt) {
    time.inGuard(
        () -> {
          if (attempt.resource() != null) {
            statement(attempt.resource());
          }
          branch(attempt.body());
          for (Stmt.Catch handler : attempt.catches()) {
            time.inBranch(
                () -> {
                  bind(handler.exception(), Origin.of(holders.thrown()));
                  statements(handler.body().statements());
                });
          }
        });
    branch(attempt.always());
    if (attempt.resource() != null) {
      sharing.use(originOf(attempt.resource().variable()));
    }
  }

  private void loop(Stmt.Loop loop) {
    statements(loop.setup());
    List<Driver.Source> sources =
        loop.driver() instanceof Driver.Each each ? each.sources() : List.of();
    List<Origin> containers = sources.stream().map(source -> look(source.elements())).toList();
    int start = time.tick();
    time.inLoop(
        () -> {
          for (int i = 0; i < sources.size(); i++) {
            visit(loop, sources.get(i), containers.get(i));
          }
          if (loop.driver() instanceof Driver.While test) {
            look(test.condition());
          } else if (loop.driver() instanceof Driver.Count count) {
            Stream.of(count.from(), count.to(), count.step()).forEach(this::look);
          }
          statements(loop.body().statements());
          statements(loop.steps());
          if (loop.driver() instanceof Driver.DoWhile test) {
            look(test.condition());
          }
          containers.forEach(sharing::use);
        });
    for (Driver.Source source : sources) {
      if (!source.element().isByReference()
          && !Flow.removes(loop)
          && source.elements() instanceof Expr.LibraryCall snapshot
          && snapshot.name().equals("copyOf")
          && snapshot.arguments().get(0) instanceof Expr.LibraryCall view
          && view.receiver() != null
          && LibraryMethods.sharingOf(view) == Effect.Sharing.VIEW
          && !time.isDisturbed(kinds.numberOf(view.receiver().type()), start, time.tick())) {
        findings.needlessSnapshots.add(snapshot);
      }
    }
    branch(loop.noBreak());
  }

  private void visit(Stmt.Loop loop, Driver.Source source, Origin container) {
    Type type = source.elements().type();
    Runnable change = () -> sharing.change(container, type, false);
    containerChanges.put(loop.label(), change);
    if (source.element().isByReference()) {
      containerChanges.put(source.element(), change);
      origins.put(source.element(), container.immovable());
    } else {
      bind(source.element(), container.immovable());
    }
    neighbours.put(loop.label(), container.immovable());
    if (type.is(Iterable.class)) {
      calls.disturbByLambdas();
    }
  }

  private Origin originOf(Variable variable) {
    return kinds.matter(variable.type()) || origins.containsKey(variable)
        ? origins.computeIfAbsent(variable, key -> Origin.of(new Holder(Role.LASTING)))
        : Origin.NOWHERE;
  }

  /** Evaluates an expression whose value is used at once. */
  Origin look(Expr expr) {
    Origin origin = evaluate(expr);
    sharing.use(origin);
    return origin;
  }

  /** Evaluates an expression whose value the destinations keep. */
  void store(Expr value, List<Holder> destinations) {
    if (!kinds.matter(value.type())) {
      look(value);
    } else if (value instanceof Expr.Conditional choice) {
      look(choice.condition());
      Stream.of(choice.then(), choice.otherwise())
          .forEach(each -> time.inBranch(() -> store(each, destinations)));
    } else if (value instanceof Expr.Sequence sequence) {
      statements(sequence.statements());
      store(sequence.value(), destinations);
    } else if (value instanceof Expr.Move move) {
      sharing.handOver(look(move.operand()), destinations);
    } else if (value instanceof Expr.Cast cast
        && (cast.operand() instanceof Expr.Conditional
            || cast.operand() instanceof Expr.Sequence
            || cast.operand() instanceof Expr.Move
            || calls.builds(cast.operand()))) {
      store(cast.operand(), destinations);
    } else if (calls.builds(value)) {
      calls.build(value, destinations);
    } else {
      keep(value, evaluate(value), kinds.of(value.type()), destinations);
    }
  }

  /** Notes that the destinations keep some kinds of the value, which comes from the origin. */
  void keep(Expr value, Origin origin, BitSet kept, List<Holder> destinations) {
    if (!origin.holders().isEmpty() && !kept.isEmpty()) {
      findings.ofValues.put(value, sharing.store(value.type(), kept, origin, destinations));
    }
  }

  /** Evaluates an expression, whose user will tell when it is done with the value. */
  Origin evaluate(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return originOf(read.variable());
    } else if (expr instanceof Expr.This) {
      return kinds.matter(expr.type()) ? frame.self : Origin.NOWHERE;
    } else if (expr instanceof Expr.Cast || expr instanceof Expr.Move) {
      return evaluate(Typed.operandsOf(expr).get(0));
    } else if (expr instanceof Expr.Field field) {
      Origin object = item(field.receiver(), field.field());
      if (!kinds.matter(expr.type()) || !field.field().ownsValue()) {
        sharing.use(object);
      }
      return kinds.matter(expr.type())
          ? fieldOf(object, field.receiver().type(), field.field())
          : Origin.NOWHERE;
    } else if (expr instanceof Expr.Assign assign) {
      return assign(assign.place(), assign.value());
    } else if (expr instanceof Expr.PostIncrement step) {
      return assign(step.place(), Exprs.literal(expr.span(), 1));
    } else if (expr instanceof Expr.Sequence sequence) {
      statements(sequence.statements());
      return evaluate(sequence.value());
    } else if (expr instanceof Expr.Conditional choice) {
      look(choice.condition());
      return inBranch(choice.then()).or(inBranch(choice.otherwise()));
    } else if (expr instanceof Expr.Binary binary && binary.operator().shortCircuits()) {
      look(binary.left());
      return inBranch(binary.right());
    } else if (expr instanceof Expr.Lambda lambda) {
      time.inFunction(
          () -> {
            frame
                .self
                .holders()
                .forEach(
                    self -> self.escapes |= Trees.anyExpr(lambda, Expr.This.class::isInstance));
            Uses.of(lambda)
                .free()
                .forEach(
                    captured ->
                        originOf(captured).holders().forEach(holder -> holder.escapes = true));
            lambda(
                lambda,
                position -> Origin.of(holders.argument(lambda.type(), position)),
                holders.result(lambda.type()));
          });
      return Origin.NOWHERE;
    } else if (expr instanceof Expr.LoopState state) {
      return state.isNeighbour()
          ? neighbours.getOrDefault(state.loop(), Origin.NOWHERE)
          : Origin.NOWHERE;
    } else if (expr instanceof Expr.Call
        || expr instanceof Expr.Invoke
        || expr instanceof Expr.LibraryCall) {
      return calls.read(expr);
    }
    List<Origin> operands = Typed.operandsOf(expr).stream().map(this::evaluate).toList();
    operands.forEach(sharing::use);
    if (expr instanceof Expr.InstanceOf test && test.binding() != null) {
      origins.put(test.binding(), operands.get(0));
    }
    return Origin.NOWHERE;
  }

  /**
   * The origin of an object, narrowed to one of its items if the object is a variable's whole
   * value.
   */
  Origin item(Expr object, Object name) {
    Origin origin = evaluate(object);
    return object.withoutAlias() instanceof Expr.Read read && read.variable().ownsValue()
        ? origin.item(name)
        : origin;
  }

  private Origin inBranch(Expr expr) {
    List<Origin> found = new ArrayList<>();
    time.inBranch(() -> found.add(evaluate(expr)));
    return found.get(0);
  }

  private Origin fieldOf(Origin object, Type owner, Variable field) {
    Origin own = Origin.of(holders.field(field));
    return !field.ownsValue() ? own : kinds.mayBeShared(owner) ? object.or(own) : object;
  }

  private Origin assign(Expr place, Expr value) {
    if (place instanceof Expr.Field field) {
      return assignField(evaluate(field.receiver()), field.receiver().type(), field.field(), value);
    } else if (!(place instanceof Expr.Read read)) {
      look(place);
      return look(value);
    } else {
      Origin origin = originOf(read.variable());
      store(value, origin.holders());
      if (read.variable().isByReference()) {
        containerChanges.getOrDefault(read.variable(), () -> sharing.use(origin)).run();
      } else {
        origin
            .holders()
            .forEach(
                holder -> {
                  if (holder.isAtHome(time)) {
                    sharing.replace(holder);
                  } else {
                    sharing.use(origin);
                  }
                });
      }
      return kinds.matter(place.type()) ? origin : Origin.NOWHERE;
    }
  }

  /** For a variable that is passed by reference. */
  void mayBeAssigned(Variable variable) {
    containerChanges
        .getOrDefault(
            variable,
            () -> originOf(variable).holders().forEach(holder -> holder.isReassigned = true))
        .run();
  }

  private Origin assignField(Origin object, Type owner, Variable field, Expr value) {
    Origin origin = fieldOf(object, owner, field);
    if (field.ownsValue()) {
      store(value, origin.holders());
    } else {
      sharing.lend(look(value), holders.field(field), true);
    }
    if (kinds.matter(owner)) {
      sharing.change(
          object, owner, object.equals(frame.self) && object.holders().get(0).role == Role.LASTING);
    }
    return kinds.matter(field.type()) ? origin : Origin.NOWHERE;
  }
}
