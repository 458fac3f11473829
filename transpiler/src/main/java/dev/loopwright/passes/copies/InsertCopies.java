package dev.loopwright.passes.copies;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.Effect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * In a dialect with {@link ValueSemantics}, copies each value that is stored, unless nothing could
 * tell.
 */
public final class InsertCopies extends Rewriter {
  private final ValueSemantics values;

  private final Findings findings;
  private final Copier copier;
  private final Set<Variable> unsteady;

  private InsertCopies(Program program, ValueSemantics values, Findings findings, Copier copier) {
    this.values = values;
    this.findings = findings;
    this.copier = copier;
    unsteady = Uses.sharedIn(program);
    unsteady.addAll(Uses.of(program.allCode()).assigned());
    program
        .allFunctions()
        .forEach(
            function ->
                function.parameters().stream()
                    .filter(Variable::isByReference)
                    .forEach(unsteady::add));
  }

  public static void run(Program program) {
    ValueSemantics values = program.rules().values();
    if (values == null) {
      return;
    }
    // What is found is noted for each node, so no node may stand in two places.
    program.rewrite(
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            return expr instanceof Expr.This self
                ? new Expr.This(self.span(), self.asSuper(), self.type())
                : expr.map(this);
          }
        });
    Kinds kinds = new Kinds(program, values);
    Holders holders = new Holders();
    Findings findings = new Findings();
    Copier copier = new Copier(program, values, kinds);
    Boundaries boundaries = new Boundaries(program, kinds, holders, findings, copier);
    boundaries.propose();

    Sharing sharing = new Sharing(kinds, program.optimises());
    FlowReader reader = new FlowReader(program, kinds, sharing, holders, findings);
    List<Function> functions = program.allFunctions();
    reader.function(program.main());
    int endOfMain = sharing.time.tick();
    functions.stream().filter(function -> function != program.main()).forEach(reader::function);
    program.types().forEach(reader::fieldsOf);
    reader.outsideCalls(
        functions.stream()
            .filter(function -> program.exports(function) && function != program.main())
            .toList());
    sharing.solve();

    List<Runnable> finishing =
        functions.stream()
            .map(
                function ->
                    boundaries.settle(
                        function, store -> store.time > endOfMain || store.isInLoop()))
            .toList();
    InsertCopies pass = new InsertCopies(program, values, findings, copier);

    for (Function function : functions) {
      function.setBody(pass.binding(function.parameters(), pass.block(function.body())));
    }
    program.replaceFields(field -> field.map(pass));
    finishing.forEach(Runnable::run);
    if (!program.isStandalone()) {
      // Java callers rely on `copy`, which must not come and go with what can be proved.
      sharing.typesAtRisk().forEach(copier::support);
    }
    copier.install();
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr instanceof Expr.Move move ? expr(move.operand()) : expr.map(this);
    if (mapped instanceof Expr.Lambda lambda && expr instanceof Expr.Lambda) {
      mapped = lambda.withBody(binding(lambda.parameters(), lambda.body()));
    } else if (mapped instanceof Expr.LibraryCall call
        && LibraryMethods.sharingOf(call) == Effect.Sharing.COPIES) {
      Typed.operandsOf(call).forEach(operand -> copier.support(operand.type()));
      Expr original = values.copiedBy(call);
      mapped = original == null ? call : Typed.cast(copier.copy(original), call.type());
    }
    Store own = findings.ofValues.get(expr);
    if (findings.needlessSnapshots.contains(expr) && (own == null || !own.needsCopy())) {
      return Typed.operandsOf(mapped).get(0);
    }
    return copied(
        copied(
            mapped instanceof Expr.Sequence sequence ? withoutSnapshots(sequence) : mapped,
            findings.ofResults.get(expr)),
        own);
  }

  private Expr copied(Expr value, @Nullable Store store) {
    return store == null || !store.needsCopy() ? value : copier.copy(value, store.conflicts);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Stmt mapped = stmt.map(this);
    if (mapped instanceof Stmt.Loop loop && loop.driver() instanceof Driver.Each each) {
      return loop.withBody(
          binding(each.sources().stream().map(Driver.Source::element).toList(), loop.body()));
    } else if (mapped instanceof Stmt.Try attempt) {
      return new Stmt.Try(
          attempt.span(),
          attempt.resource(),
          attempt.body(),
          attempt.catches().stream()
              .map(
                  handler ->
                      new Stmt.Catch(
                          handler.exception(),
                          binding(List.of(handler.exception()), handler.body())))
              .toList(),
          attempt.always());
    }
    return mapped;
  }

  /** The block, after the copies that the variables bound for it need. */
  private Stmt.Block binding(List<Variable> variables, Stmt.Block block) {
    List<Stmt> copies = new ArrayList<>();
    for (Variable variable : variables) {
      Store store = findings.ofBindings.get(variable);
      if (store != null && store.needsCopy()) {
        copies.add(Typed.assign(variable, copied(Typed.read(variable.span(), variable), store)));
      }
    }
    return Typed.prepend(copies, block);
  }

  /** A lambda needs no snapshot of a local that is neither copied nor assigned. */
  private Expr withoutSnapshots(Expr.Sequence sequence) {
    Map<Variable, Variable> originals = new HashMap<>();
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : sequence.statements()) {
      if (stmt instanceof Stmt.Declare snapshot
          && snapshot.variable().holdsOperand()
          && snapshot.value() instanceof Expr.Read read
          && !unsteady.contains(read.variable())
          && !unsteady.contains(snapshot.variable())) {
        originals.put(snapshot.variable(), read.variable());
      } else {
        kept.add(stmt);
      }
    }
    return originals.isEmpty()
        ? sequence
        : new Renaming(originals)
            .expr(kept.isEmpty() ? sequence.value() : Typed.sequence(kept, sequence.value()));
  }
}
