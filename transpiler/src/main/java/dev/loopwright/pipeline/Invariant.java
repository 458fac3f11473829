package dev.loopwright.pipeline;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** What is true of the tree after some pass. Later passes say which of these they need. */
enum Invariant {
  TYPED(
      "every expression has a type",
      program ->
          none(
              program,
              expr -> expr.type() == Type.Special.UNTYPED,
              Stmt.Deferred.class::isInstance)),
  WELL_SCOPED(
      "every jump is inside its loop, and no variable or label is bound twice", ScopeCheck::holds),
  FLAT_FUNCTIONS(
      "no function is nested",
      program -> program.functions().stream().allMatch(function -> function.parent() == null)),
  NO_PLACES(
      "references stand for variables",
      program ->
          none(
              program,
              Expr.Place.class::isInstance,
              stmt -> stmt instanceof Stmt.Declare local && local.variable().isByReference())),
  COPIED(
      "the copies of values are explicit",
      program -> none(program, Expr.Move.class::isInstance, stmt -> false)),
  GLOBALS_IN_FIELDS("functions share only fields", Invariant::sharesOnlyFields),
  JAVA_LOOPS(
      "each loop is one of Java's",
      program -> none(program, Expr.LoopState.class::isInstance, Invariant::needsLowering)),
  NO_STATEMENTS_IN_EXPRESSIONS(
      "no statement is inside an expression",
      program -> none(program, Expr.Sequence.class::isInstance, stmt -> false)),
  BY_VALUE(
      "no parameter is passed by reference",
      program ->
          program.allFunctions().stream()
              .flatMap(function -> function.parameters().stream())
              .noneMatch(Variable::isByReference)),
  NO_GENERATORS(
      "nothing yields", program -> none(program, expr -> false, Stmt.Yield.class::isInstance)),
  MEMBERS_NAMED(
      "types and methods have Java's names",
      program ->
          program.functions().stream()
              .allMatch(function -> SourceVersion.isIdentifier(function.name()))),
  LOCALS_NAMED(
      "variables have Java's names",
      program ->
          Uses.of(program.allCode()).bound().stream()
              .allMatch(local -> SourceVersion.isIdentifier(local.name())));

  final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  final Predicate<Program> test;

  Invariant(String meaning, Predicate<Program> test) {
    this.meaning = meaning;
    this.test = test;
  }

  private static boolean none(Program program, Predicate<Expr> expr, Predicate<Stmt> stmt) {
    return program.allCode().stream()
        .noneMatch(code -> Trees.anyExpr(code, expr) || Trees.anyStmt(code, stmt));
  }

  private static boolean sharesOnlyFields(Program program) {
    Set<Variable> fields = program.globalVariables();
    return program.allFunctions().stream()
        .allMatch(function -> fields.containsAll(Uses.of(function).free()));
  }

  private static boolean needsLowering(Stmt stmt) {
    return stmt instanceof Stmt.RemoveCurrent
        || (stmt instanceof Stmt.Loop loop
            && (loop.driver() instanceof Driver.Count
                || !loop.noBreak().isEmpty()
                || (loop.driver() instanceof Driver.Each each && each.sources().size() > 1)));
  }
}
