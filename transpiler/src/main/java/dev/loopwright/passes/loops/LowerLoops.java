package dev.loopwright.passes.loops;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.passes.notes.LoopNotes;

/**
 * Turns every loop into one of Java's: afterwards none counts, zips, is asked about its pass,
 * removes an element or has a block for when there was no break.
 */
public final class LowerLoops extends Rewriter {
  private final Surroundings around;

  private LowerLoops(Surroundings around) {
    this.around = around;
  }

  public static void run(Program program, LoopNotes notes) {
    LowerLoops pass = new LowerLoops(new Surroundings(program, notes));
    program.replaceFields(field -> field.map(pass));
    for (Function function : program.allFunctions()) {
      pass.around.enter(function);
      function.setBody(pass.block(function.body()));
    }
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Labeled block) {
      around.notes.begin(block.label(), block.span());
    }
    if (!(stmt instanceof Stmt.Loop loop)) {
      return stmt.map(this);
    }
    around.notes.begin(loop.label(), loop.span());
    return around.inLoop(() -> lower(loop));
  }

  private Stmt lower(Stmt.Loop loop) {
    LoopDraft draft = new LoopDraft(around, loop);
    if (loop.driver() instanceof Driver.Count count) {
      new CountingLoop(draft, count).lower();
    } else if (loop.driver() instanceof Driver.Each each) {
      new VisitingLoop(draft).lower(each);
    }
    return draft.finish(this);
  }
}
