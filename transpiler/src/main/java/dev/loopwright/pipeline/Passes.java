package dev.loopwright.pipeline;

import static dev.loopwright.pipeline.Invariant.BY_VALUE;
import static dev.loopwright.pipeline.Invariant.COPIED;
import static dev.loopwright.pipeline.Invariant.FLAT_FUNCTIONS;
import static dev.loopwright.pipeline.Invariant.GLOBALS_IN_FIELDS;
import static dev.loopwright.pipeline.Invariant.JAVA_LOOPS;
import static dev.loopwright.pipeline.Invariant.LOCALS_NAMED;
import static dev.loopwright.pipeline.Invariant.MEMBERS_NAMED;
import static dev.loopwright.pipeline.Invariant.NO_GENERATORS;
import static dev.loopwright.pipeline.Invariant.NO_PLACES;
import static dev.loopwright.pipeline.Invariant.NO_STATEMENTS_IN_EXPRESSIONS;

import dev.loopwright.ast.Program;
import dev.loopwright.java.Renderer;
import dev.loopwright.passes.callers.ContainerOverloads;
import dev.loopwright.passes.copies.InsertCopies;
import dev.loopwright.passes.generators.LowerGenerators;
import dev.loopwright.passes.hoisting.HoistStatements;
import dev.loopwright.passes.hoisting.InlineOperands;
import dev.loopwright.passes.loops.LowerLoops;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.polish.BuildStrings;
import dev.loopwright.passes.polish.CompleteFunctions;
import dev.loopwright.passes.polish.MoveOpeningComment;
import dev.loopwright.passes.polish.PrintInParts;
import dev.loopwright.passes.polish.SetOutputEncoding;
import dev.loopwright.passes.polish.Simplify;
import dev.loopwright.passes.polish.TidyText;
import dev.loopwright.passes.references.BindLocalReferences;
import dev.loopwright.passes.references.DropNeedlessReferences;
import dev.loopwright.passes.references.PassPlaces;
import dev.loopwright.passes.representation.ChooseRepresentations;
import dev.loopwright.passes.representation.NarrowIndexes;
import dev.loopwright.passes.size.FitJvmLimits;
import dev.loopwright.passes.variables.BoxSharedVariables;
import dev.loopwright.passes.variables.DropTentativeFields;
import dev.loopwright.passes.variables.JoinWebs;
import dev.loopwright.passes.variables.LiftNestedFunctions;
import dev.loopwright.passes.variables.MoveSharedVariablesToFields;
import dev.loopwright.passes.variables.PlaceDeclarations;
import dev.loopwright.passes.variables.ReuseLocals;
import java.util.List;

/** The passes between inference and the writing of Java, in order. */
final class Passes {
  private Passes() {}

  static List<Pass> of(Program program, LoopNotes notes, Renderer java) {
    ContainerOverloads overloads = new ContainerOverloads(program);
    return List.of(
        Pass.of("JoinWebs", () -> JoinWebs.run(program)),
        Pass.of("SpecialiseObjects", () -> program.rules().specialise(program)),
        Pass.of("MoveOpeningComment", () -> MoveOpeningComment.run(program)),
        Pass.of("TidyText", () -> TidyText.run(program)),
        Pass.of("DropTentativeFields", () -> DropTentativeFields.run(program)),
        Pass.of("InlineOperands", () -> InlineOperands.run(program)),
        Pass.of("BindLocalReferences", () -> BindLocalReferences.run(program)),
        Pass.of("LiftNestedFunctions", () -> LiftNestedFunctions.run(program))
            .gives(FLAT_FUNCTIONS),
        Pass.of("FindReadOnlyParameters", overloads::findReadOnlyParameters, FLAT_FUNCTIONS),
        Pass.of(
            "DropNeedlessReferences", () -> DropNeedlessReferences.run(program), FLAT_FUNCTIONS),
        Pass.of("PassPlaces", () -> PassPlaces.run(program), FLAT_FUNCTIONS).gives(NO_PLACES),
        Pass.of("InsertCopies", () -> InsertCopies.run(program), FLAT_FUNCTIONS, NO_PLACES)
            .gives(COPIED),
        Pass.of(
                "MoveSharedVariablesToFields",
                () -> MoveSharedVariablesToFields.run(program),
                FLAT_FUNCTIONS)
            .gives(GLOBALS_IN_FIELDS),
        Pass.of("NarrowIndexes", () -> NarrowIndexes.run(program), GLOBALS_IN_FIELDS),
        Pass.of(
            "ChooseRepresentations",
            () -> ChooseRepresentations.run(program, notes),
            COPIED,
            GLOBALS_IN_FIELDS),
        Pass.of("LowerLoops", () -> LowerLoops.run(program, notes), COPIED)
            .gives(JAVA_LOOPS)
            .undoes(NO_PLACES),
        Pass.of("PassElements", () -> PassPlaces.run(program), JAVA_LOOPS).gives(NO_PLACES),
        Pass.of("HoistStatements", () -> HoistStatements.run(program, notes), JAVA_LOOPS)
            .gives(NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of("Simplify", () -> Simplify.run(program, notes), NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of(
            "PlaceDeclarations",
            () -> PlaceDeclarations.run(program),
            NO_STATEMENTS_IN_EXPRESSIONS,
            GLOBALS_IN_FIELDS),
        Pass.of(
                "BoxSharedVariables",
                () -> BoxSharedVariables.run(program),
                NO_PLACES,
                JAVA_LOOPS,
                GLOBALS_IN_FIELDS)
            .gives(BY_VALUE)
            .undoes(NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of("LowerGenerators", () -> LowerGenerators.run(program, notes), JAVA_LOOPS, BY_VALUE)
            .gives(NO_GENERATORS)
            .undoes(NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of("HoistAgain", () -> HoistStatements.runIfNeeded(program, notes), JAVA_LOOPS)
            .gives(NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of(
            "CompleteFunctions",
            () -> CompleteFunctions.run(program),
            NO_STATEMENTS_IN_EXPRESSIONS,
            NO_GENERATORS),
        Pass.of("SetOutputEncoding", () -> SetOutputEncoding.run(program)),
        Pass.of("PrintInParts", () -> PrintInParts.run(program), NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of(
            "BuildStrings",
            () -> BuildStrings.run(program),
            NO_STATEMENTS_IN_EXPRESSIONS,
            BY_VALUE),
        Pass.of("ReuseLocals", () -> ReuseLocals.run(program, notes), NO_STATEMENTS_IN_EXPRESSIONS),
        Pass.of(
            "FitJvmLimits",
            () -> FitJvmLimits.run(program),
            NO_STATEMENTS_IN_EXPRESSIONS,
            BY_VALUE,
            NO_GENERATORS),
        Pass.of("AddContainerOverloads", overloads::add, BY_VALUE, NO_GENERATORS),
        Pass.of("NameMembers", java::nameMembers, FLAT_FUNCTIONS, NO_GENERATORS)
            .gives(MEMBERS_NAMED),
        Pass.of("SeparateConstructors", java::separateConstructors, MEMBERS_NAMED),
        Pass.of("NameLocals", java::nameLocals, MEMBERS_NAMED).gives(LOCALS_NAMED),
        Pass.of("SettleCasts", java::settleCasts, LOCALS_NAMED, NO_STATEMENTS_IN_EXPRESSIONS));
  }
}
