package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Members;
import dev.loopwright.dialect.lodge.syntax.Unit;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** What the translators share: where in the program they are, and what its names mean there. */
final class Context {
  private final Parsing parsing;
  private final Problems problems;
  private final Trivia trivia;
  private final Classes classes;
  private final Program program;
  private final Project project;
  private final Imports imports;
  private final List<Stmt> prelude = new ArrayList<>();
  private @Nullable Variable arguments;
  private final Frame topLevel = new Frame(null, Types.NOTHING);
  private final Set<String> topLevelNames = new HashSet<>();
  private Place place;

  Context(Project project, Unit unit) {
    this.project = project;
    this.parsing = unit.parsing();
    this.problems = project.problems;
    this.trivia = unit.trivia();
    this.program = project.program;
    this.classes = project.classes.in(unit.syntax());
    imports = new Imports(project, unit.imports());
    place =
        new Place(
            new Scope<>(imports.names),
            new Scope<>(imports.types),
            topLevel,
            null,
            Set.of(),
            new ArrayList<>(),
            null);
    project.topLevels.put(unit.source(), place);
  }

  Project project() {
    return project;
  }

  Imports imports() {
    return imports;
  }

  /** What must run before the file's own statements. */
  List<Stmt> prelude() {
    return prelude;
  }

  /**
   * The program's arguments. Among modules each file keeps its own, as any of them may be the
   * program.
   */
  Expr arguments(Span span) {
    Variable given = program.main().parameters().get(0);
    if (!project.hasModules) {
      return Exprs.read(span, given);
    }
    if (arguments == null) {
      arguments = Variable.declared(span, "arguments", given.type());
      prelude.add(new Stmt.Declare(span, arguments, Exprs.read(span, given)));
    }
    return Exprs.read(span, arguments);
  }

  Problems problems() {
    return problems;
  }

  Trivia trivia() {
    return trivia;
  }

  Classes classes() {
    return classes;
  }

  Program program() {
    return program;
  }

  Place place() {
    return place;
  }

  Frame frame() {
    return place.frame();
  }

  boolean isTopLevel() {
    return frame() == topLevel;
  }

  /** The variables that a function other than their own assigns. */
  Set<Variable> assignedElsewhere() {
    return project.assignedElsewhere;
  }

  /** The variables that the top level declares, above this place or below it. */
  Set<String> topLevelNames() {
    return topLevelNames;
  }

  KnownSignatures signatures() {
    return project.signatures;
  }

  <T> T at(Place inner, Supplier<T> work) {
    Place outer = place;
    place = inner;
    try {
      return work.get();
    } finally {
      place = outer;
    }
  }

  /** Does the work, and carries on if it finds a fault, so that one run reports several. */
  void attempt(Place inner, Runnable work) {
    Place outer = place;
    place = inner;
    problems.reporting(work);
    place = outer;
  }

  void define(Variable variable) {
    if (place.names().findHere(variable.name()) != null) {
      problems.warning(variable.span(), Message.HIDDEN_VARIABLE, variable.name());
    }
    place.names().define(variable.name(), new Symbol.Local(variable, frame()));
  }

  Members member(String name) {
    return new Members(classes, name, place.trusted());
  }

  Span span(ParserRuleContext node) {
    return parsing.span(node);
  }

  Span span(Token token) {
    return parsing.span(token);
  }

  Span span(TerminalNode node) {
    return parsing.span(node);
  }

  boolean usesBraces() {
    return classes.usesBraces();
  }
}
