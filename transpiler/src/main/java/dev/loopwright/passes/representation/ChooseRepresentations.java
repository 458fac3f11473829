package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.passes.analysis.RunOnce;
import dev.loopwright.passes.notes.LoopNotes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each container and tuple the plainest Java type with which all that the program does to it
 * can be said. It tries the best for all, and goes on to the next wherever some use has no idiom.
 */
public final class ChooseRepresentations {
  /**
   * Each round moves some shape down a short list, and this many have not been seen to be needed.
   */
  private static final int MOST_ROUNDS = 24;

  private ChooseRepresentations() {}

  public static void run(Program program, LoopNotes notes) {
    if (!program.optimises()) {
      return;
    }
    program.rewrite(
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            Expr mapped = expr.map(this);
            return mapped instanceof Expr.LibraryCall call
                    && call.target() == null
                    && Shape.matters(call.receiver() == null ? call.type() : call.receiver().type())
                ? Jdk.resolved(call)
                : mapped;
          }
        });
    MakeRecords.run(program);
    Flows flows = new Flows(program);
    var knowledge = new CallRetyping.Knowledge(program);
    Set<Function> runOnce = RunOnce.in(program);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Choices choices = new Choices(program);
      List<Runnable> changes =
          attempt(
              program,
              flows,
              choices,
              new Retyping(program, flows, choices, knowledge),
              runOnce,
              notes);
      if (choices.refused.isEmpty()) {
        changes.forEach(Runnable::run);
        program.types().addAll(0, choices.records.usedBy(program));
        program.rewrite(new Tidying());
        return;
      }
      choices.refused.forEach(Shape::refuse);
    }
  }

  /** The changes that would make the program use these choices. */
  private static List<Runnable> attempt(
      Program program,
      Flows flows,
      Choices choices,
      Retyping retyping,
      Set<Function> runOnce,
      LoopNotes notes) {
    List<Runnable> changes = new ArrayList<>();

    Map<Variable, Stmt.Declare> fields = new HashMap<>();
    Set<Variable> globals = program.globalVariables();
    for (Stmt.Declare field : program.allFields()) {
      fields.put(field.variable(), retyping.field(field, globals.contains(field.variable())));
      retyping.bound.add(field.variable());
    }
    changes.add(() -> program.replaceFields(field -> requireNonNull(fields.get(field.variable()))));
    for (Function function : program.allFunctions()) {
      Stmt.Block body = retyping.body(function, runOnce.contains(function));
      Type result = choices.typeOf(flows.resultOf(function), function.result());
      retyping.bound.addAll(function.parameters());
      changes.add(() -> function.setResult(result).setBody(body));
    }
    Set<Shape> explained = new HashSet<>();
    for (Variable variable : retyping.bound) {
      Shape shape = flows.of(variable);
      if (shape != null) {
        Type type = choices.typeOf(shape, variable.type());
        String reason =
            explained.add(shape) && variable.span().text().contains(variable.name())
                ? choices.of(shape).reason
                : "";
        changes.add(
            () -> {
              variable.setType(type);
              if (!reason.isEmpty()) {
                notes.addAbout(variable, reason);
              }
            });
      }
    }
    return changes;
  }
}
