package dev.loopwright.passes;

import dev.loopwright.ast.Program;
import dev.loopwright.passes.generators.LowerGenerators;
import dev.loopwright.passes.hoisting.HoistStatements;
import dev.loopwright.passes.loops.LowerLoops;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.polish.BuildStrings;
import dev.loopwright.passes.polish.CompleteFunctions;
import dev.loopwright.passes.polish.PrintInParts;
import dev.loopwright.passes.polish.SetOutputEncoding;
import dev.loopwright.passes.polish.Simplify;
import dev.loopwright.passes.polish.TidyText;
import dev.loopwright.passes.size.FitJvmLimits;
import dev.loopwright.passes.variables.BoxSharedVariables;
import dev.loopwright.passes.variables.DropNeedlessReferences;
import dev.loopwright.passes.variables.DropTentativeFields;
import dev.loopwright.passes.variables.JoinWebs;
import dev.loopwright.passes.variables.LiftNestedFunctions;
import dev.loopwright.passes.variables.MoveSharedVariablesToFields;
import dev.loopwright.passes.variables.PlaceDeclarations;
import dev.loopwright.passes.variables.ReuseLocals;
import dev.loopwright.passes.variables.WarnOfCopiedArguments;
import dev.loopwright.source.Problems;

/** The passes between inference and the renderer, in order. */
public final class Passes {
  private Passes() {}

  /**
   * @param standalone whether no Java will call the program's functions without running main
   */
  public static void run(Program program, Problems problems, LoopNotes notes, boolean standalone) {
    JoinWebs.run(program);
    TidyText.run(program);
    DropTentativeFields.run(program);
    LiftNestedFunctions.run(program);
    MoveSharedVariablesToFields.run(program, standalone);
    DropNeedlessReferences.run(program);
    WarnOfCopiedArguments.run(program, problems);
    LowerLoops.run(program, notes);
    HoistStatements.run(program, notes);
    Simplify.run(program, notes);
    PlaceDeclarations.run(program);
    // From here on, control flow is plain Java.
    boolean boxed = BoxSharedVariables.run(program);
    if (LowerGenerators.run(program, notes) || boxed) {
      HoistStatements.run(program, notes);
    }
    CompleteFunctions.run(program);
    SetOutputEncoding.run(program);
    if (standalone) {
      PrintInParts.run(program);
    }
    BuildStrings.run(program);
    ReuseLocals.run(program, notes);
    FitJvmLimits.run(program);
  }
}
