package dev.loopwright.passes.loops;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.Bounds;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns every loop into one of Java's: afterwards none counts, zips, is asked about its pass,
 * removes an element or has a block for when there was no break.
 */
public final class LowerLoops extends Rewriter {
  final Effects effects;
  final Bounds bounds;
  final Accesses accesses;
  final Purpose purpose;
  final LoopNotes notes;

  private final Set<String> authorsNames = new HashSet<>();
  private final List<String> madeUpNames = new ArrayList<>();

  private LowerLoops(Program program, LoopNotes notes) {
    this.effects = new Effects(program);
    this.bounds = new Bounds(program, effects);
    this.notes = notes;
    this.accesses = new Accesses(program);
    this.purpose = program.purpose();
  }

  public static void run(Program program, LoopNotes notes) {
    LowerLoops pass = new LowerLoops(program, notes);
    program.replaceFields(field -> field.map(pass));
    for (Function function : program.allFunctions()) {
      Uses uses = Uses.of(function);
      pass.authorsNames.clear();
      Stream.concat(uses.bound().stream(), uses.free().stream())
          .forEach(variable -> pass.authorsNames.add(variable.name().toLowerCase(Locale.ROOT)));
      function.setBody(pass.block(function.body()));
    }
  }

  /** A new variable with the first of the names that is free here. */
  Variable variable(Span span, Type type, String... names) {
    String chosen = names[names.length - 1];
    for (int i = names.length - 1; i >= 0; i--) {
      if (!authorsNames.contains(names[i]) && !madeUpNames.contains(names[i])) {
        chosen = names[i];
      }
    }
    madeUpNames.add(chosen);
    return Variable.declared(span, chosen, type);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Labeled block) {
      notes.begin(block.label(), block.span());
    }
    if (!(stmt instanceof Stmt.Loop loop)) {
      return stmt.map(this);
    }
    notes.begin(loop.label(), loop.span());
    int namesBefore = madeUpNames.size();
    LoopDraft draft = new LoopDraft(this, loop);
    if (loop.driver() instanceof Driver.Count count) {
      new CountingLoop(draft, count).lower();
    } else if (loop.driver() instanceof Driver.Each each) {
      new VisitingLoop(draft).lower(each);
    }
    Stmt lowered = draft.finish();
    madeUpNames.subList(namesBefore, madeUpNames.size()).clear();
    return lowered;
  }
}
