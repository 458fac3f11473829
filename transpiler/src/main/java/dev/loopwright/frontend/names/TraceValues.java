package dev.loopwright.frontend.names;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.names.ValueFlow.Stretch;
import dev.loopwright.frontend.names.ValueFlow.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Copies function bodies, and notes the {@link Value} at each mention of a variable in the copy.
 */
final class TraceValues extends Rewriter {
  private final ValueFlow flow = new ValueFlow();
  private final IdentityHashMap<Object, Value> mentions = new IdentityHashMap<>();
  private final Map<Variable, List<Value>> stores = new HashMap<>();
  private final Map<Variable, Object> owners = new HashMap<>();
  private final Set<Variable> shared = new HashSet<>();
  private final Map<Label, Stretch> exits = new HashMap<>();
  private final Map<Label, Stretch> passEnds = new HashMap<>();
  private Object owner = this;
  private Stretch here = flow.begin(new Stretch());
  private boolean mayBeSkipped;

  /** Replaces the body of each function by its copy. */
  TraceValues(List<Function> functions, List<Stmt.Declare> fields) {
    for (Stmt.Declare field : fields) {
      shared.addAll(Uses.of(field).free());
    }
    for (Function function : functions) {
      function.setBody(body(function.parameters(), function.body()));
    }
    Map<Variable, Value> constants = new HashMap<>();
    stores.forEach(
        (variable, values) -> {
          if (values.size() == 1) {
            constants.put(variable, values.get(0));
          }
        });
    flow.solve(constants);
  }

  /** The value at a read, an assigned place or a declaration of the copy. */
  @Nullable Value at(Object node) {
    return mentions.get(node);
  }

  /** The variable's stores in order, its declaration or parameter first. */
  List<Value> stores(Variable variable) {
    return stores.getOrDefault(variable, List.of());
  }

  /** Whether something that the graph does not show may read or assign the variable. */
  boolean isShared(Variable variable) {
    return shared.contains(variable);
  }

  private Stmt.Block body(List<Variable> parameters, Stmt.Block body) {
    Object outer = owner;
    Stretch outside = here;
    boolean skipped = mayBeSkipped;
    owner = new Object();
    here = flow.begin(new Stretch());
    mayBeSkipped = false;
    parameters.forEach(parameter -> stored(flow.store(here, parameter)));
    Stmt.Block copy = block(body);
    owner = outer;
    here = outside;
    mayBeSkipped = skipped;
    return copy;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      Variable variable = declare.variable();
      Expr value = declare.value() == null ? null : expr(declare.value());
      Stmt copy = new Stmt.Declare(stmt.span(), variable, value);
      mentions.put(copy, stored(flow.store(here, variable)));
      return copy;
    } else if (stmt instanceof Stmt.If choice) {
      Expr condition = expr(choice.condition());
      Stretch test = here;
      Stretch end = new Stretch();
      return new Stmt.If(
          stmt.span(),
          condition,
          branch(choice.then(), new Stretch().enteredFrom(test), end),
          branch(choice.otherwise(), new Stretch().enteredFrom(test), end));
    } else if (stmt instanceof Stmt.Loop loop) {
      return loop(loop);
    } else if (stmt instanceof Stmt.Switch choice) {
      return cases(choice);
    } else if (stmt instanceof Stmt.Labeled labeled) {
      return new Stmt.Labeled(
          stmt.span(), labeled.label(), branch(labeled.body(), here, exit(labeled.label())));
    } else if (stmt instanceof Stmt.Deferred deferred) {
      return new Stmt.Deferred(stmt.span(), deferred.rule(), stmt(deferred.shape()));
    } else if (stmt instanceof Stmt.Try) {
      Uses uses = Uses.of(stmt);
      shared.addAll(uses.assigned());
      return skippable(() -> stmt.map(this));
    }
    Stmt copy = stmt.map(this);
    if (stmt instanceof Stmt.Break jump) {
      jump(exit(jump.target()));
    } else if (stmt instanceof Stmt.Continue jump) {
      jump(passEnd(jump.target()));
    } else if (stmt instanceof Stmt.Return || stmt instanceof Stmt.Throw) {
      jump(new Stretch());
    }
    return copy;
  }

  private Stmt.Block branch(Stmt.Block block, Stretch start, Stretch next) {
    here = start == here ? here : flow.begin(start);
    Stmt.Block copy = block(block);
    here = flow.begin(next.enteredFrom(here));
    return copy;
  }

  private Stmt loop(Stmt.Loop loop) {
    List<Stmt> setup = stmts(loop.setup());
    Driver driver = loop.driver();
    boolean testsLast = driver instanceof Driver.DoWhile;
    boolean testsFirst =
        driver instanceof Driver.While
            || (driver instanceof Driver.Count count && count.mode().isLive());
    if (!testsFirst && !testsLast) {
      driver = driver.map(this);
    }
    Stretch head = new Stretch().enteredFrom(here);
    here = flow.begin(head);
    if (testsFirst) {
      driver = driver.map(this);
    }
    Stretch ranOut = new Stretch();
    if (!testsLast && !(driver instanceof Driver.Forever)) {
      ranOut.enteredFrom(here);
    }
    Stmt.Block body = branch(loop.body(), new Stretch().enteredFrom(here), passEnd(loop.label()));
    List<Stmt> steps = stmts(loop.steps());
    if (testsLast) {
      driver = driver.map(this);
      ranOut.enteredFrom(here);
    }
    head.enteredFrom(here);
    Stmt.Block noBreak = branch(loop.noBreak(), ranOut, exit(loop.label()));
    return new Stmt.Loop(loop.span(), loop.label(), setup, driver, steps, body, noBreak);
  }

  private Stmt cases(Stmt.Switch choice) {
    Expr subject = expr(choice.subject());
    Stretch test = here;
    Stretch end = exit(choice.label());
    Stretch start = new Stretch();
    List<Stmt.Case> cases = new ArrayList<>();
    for (Stmt.Case each : choice.cases()) {
      Stretch next = new Stretch();
      Stmt.Block body =
          branch(each.body(), start.enteredFrom(test), each.fallsThrough() ? next : end);
      cases.add(new Stmt.Case(each.values(), body, each.fallsThrough()));
      start = next;
    }
    if (cases.stream().noneMatch(each -> each.values().isEmpty())) {
      end.enteredFrom(test);
    }
    here = flow.begin(end.enteredFrom(flow.begin(start)));
    return new Stmt.Switch(choice.span(), choice.label(), subject, cases);
  }

  private void jump(Stretch target) {
    target.enteredFrom(here);
    here = flow.begin(mayBeSkipped ? new Stretch().enteredFrom(here) : new Stretch());
  }

  private Stretch exit(Label label) {
    return exits.computeIfAbsent(label, unused -> new Stretch());
  }

  private Stretch passEnd(Label label) {
    return passEnds.computeIfAbsent(label, unused -> new Stretch());
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return mention(read, flow.read(here, owned(read.variable())));
    } else if (expr instanceof Expr.Assign assign && assign.place() instanceof Expr.Read place) {
      Expr value = expr(assign.value());
      Variable variable = place.variable();
      Value store = mayBeSkipped ? flow.maybeStore(here, variable) : flow.store(here, variable);
      return new Expr.Assign(expr.span(), mention(place, stored(store)), value, expr.type());
    } else if (expr instanceof Expr.Lambda lambda) {
      Stmt.Block body = body(lambda.parameters(), lambda.body());
      return new Expr.Lambda(expr.span(), lambda.parameters(), lambda.result(), body, expr.type());
    } else if (expr instanceof Expr.Binary binary && binary.operator().shortCircuits()) {
      List<Expr> parts = firstThenMaybe(List.of(binary.left(), binary.right()));
      return new Expr.Binary(
          expr.span(), binary.operator(), parts.get(0), parts.get(1), expr.type());
    } else if (expr instanceof Expr.Conditional choice) {
      List<Expr> parts =
          firstThenMaybe(List.of(choice.condition(), choice.then(), choice.otherwise()));
      return new Expr.Conditional(
          expr.span(), parts.get(0), parts.get(1), parts.get(2), expr.type());
    } else if (expr instanceof Expr.Operation operation) {
      List<Expr> operands = firstThenMaybe(operation.operands());
      return new Expr.Operation(expr.span(), operation.name(), operation.rule(), operands);
    } else if (expr instanceof Expr.Call call) {
      List<Variable> parameters = call.function().parameters();
      for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
        if (parameters.get(i).isByReference()
            && call.arguments().get(i) instanceof Expr.Read argument) {
          shared.add(argument.variable());
        }
      }
    }
    return expr.map(this);
  }

  private List<Expr> firstThenMaybe(List<Expr> operands) {
    List<Expr> copies = new ArrayList<>();
    for (Expr operand : operands) {
      copies.add(copies.isEmpty() ? expr(operand) : skippable(() -> expr(operand)));
    }
    return copies;
  }

  private <T> T skippable(Supplier<T> part) {
    boolean before = mayBeSkipped;
    mayBeSkipped = true;
    T copy = part.get();
    mayBeSkipped = before;
    return copy;
  }

  /** Every other kind of mention, such as a loop's own variable, keeps the variable whole. */
  @Override
  public Variable variable(Variable variable) {
    shared.add(variable);
    return variable;
  }

  private Expr mention(Expr.Read read, Value value) {
    Expr copy = new Expr.Read(read.span(), read.variable(), read.type());
    mentions.put(copy, value);
    return copy;
  }

  private Value stored(Value value) {
    stores.computeIfAbsent(owned(value.variable()), unused -> new ArrayList<>()).add(value);
    return value;
  }

  private Variable owned(Variable variable) {
    if (owners.computeIfAbsent(variable, unused -> owner) != owner) {
      shared.add(variable);
    }
    return variable;
  }
}
