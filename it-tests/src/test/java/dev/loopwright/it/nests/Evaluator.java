package dev.loopwright.it.nests;

import dev.loopwright.it.nests.Nest.Form;
import dev.loopwright.it.nests.Nest.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says what a nest prints. It shares no code with the transpiler. */
final class Evaluator {
  private record Pass(int value, int index) {}

  private final List<Integer> printed = new ArrayList<>();
  private final List<Pass> passes = new ArrayList<>();
  private int total;

  private Evaluator() {}

  static List<Integer> outputOf(Nest nest) {
    Evaluator evaluator = new Evaluator();
    if (evaluator.run(nest.statements()).isEmpty()) {
      evaluator.printed.add(evaluator.total);
    }
    return evaluator.printed;
  }

  /** Runs statements, and gives the jump that left them, if one did. */
  private Optional<Statement> run(List<Statement> statements) {
    for (Statement statement : statements) {
      Optional<Statement> jump = Optional.empty();
      if (statement instanceof Nest.Print print) {
        printed.add(valueOf(print.value()));
      } else if (statement instanceof Nest.Add add) {
        total += valueOf(add.value());
      } else if (statement instanceof Nest.If branch) {
        jump = run(holds(branch.condition()) ? branch.then() : branch.otherwise());
      } else if (statement instanceof Nest.Loop loop) {
        jump = run(loop);
      } else {
        jump = Optional.of(statement);
      }
      if (jump.isPresent()) {
        return jump;
      }
    }
    return Optional.empty();
  }

  private Optional<Statement> run(Nest.Loop loop) {
    int level = passes.size();
    int[] values = valuesOf(loop).toArray();
    for (int index = 0; index < values.length; index++) {
      passes.add(new Pass(values[index], index));
      Optional<Statement> jump = run(loop.body());
      passes.remove(level);
      if (jump.isPresent() && !jump.get().equals(new Nest.Continue(level))) {
        return jump.filter(leaving -> !leaving.equals(new Nest.Break(level)));
      }
    }
    return loop.form() == Form.FOREVER ? Optional.empty() : run(loop.noBreak());
  }

  private IntStream valuesOf(Nest.Loop loop) {
    int bound = valueOf(loop.bound());
    IntStream positions = IntStream.range(0, loop.elements().size());
    return switch (loop.form()) {
      case UP -> IntStream.range(0, bound);
      case DOWN -> IntStream.range(0, bound).map(i -> bound - i);
      case WHILE, FOREVER -> IntStream.rangeClosed(1, bound);
      case DO_WHILE -> IntStream.rangeClosed(1, Math.max(1, bound));
      case EACH -> positions.map(loop.elements()::get);
      case ZIP -> positions.map(i -> loop.elements().get(i) + i);
    };
  }

  private boolean holds(Nest.Condition condition) {
    if (condition instanceof Nest.Junction both) {
      return holds(both.left()) == both.and() ? holds(both.right()) : !both.and();
    }
    Nest.Comparison comparison = (Nest.Comparison) condition;
    return (valueOf(comparison.value()) == comparison.other()) == comparison.equal();
  }

  private int valueOf(Nest.Value value) {
    if (value instanceof Nest.Current current) {
      return passes.get(current.level()).value;
    } else if (value instanceof Nest.Index index) {
      return passes.get(index.level()).index;
    } else if (value instanceof Nest.Sum sum) {
      return valueOf(sum.left()) + valueOf(sum.right());
    } else if (value instanceof Nest.Echo echo) {
      int echoed = valueOf(echo.value());
      printed.add(echoed);
      return echoed;
    }
    return ((Nest.Constant) value).value();
  }
}
