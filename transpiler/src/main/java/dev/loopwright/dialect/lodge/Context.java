package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Members;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** What the translators share: where in the program they are, and what its names mean there. */
final class Context {
  private final Parsing parsing;
  private final Problems problems;
  private final Trivia trivia;
  private final Classes classes;
  private final Program program;
  private final Set<Variable> assignedElsewhere = new HashSet<>();

  private final KnownSignatures signatures = new KnownSignatures();
  private final Frame topLevel = new Frame(null, Types.NOTHING);
  private final Set<String> topLevelNames = new HashSet<>();
  private Place place;

  Context(Program program, Classes classes, Parsing parsing, Problems problems, Trivia trivia) {
    this.parsing = parsing;
    this.problems = problems;
    this.trivia = trivia;
    this.program = program;
    this.classes = classes;

    place =
        new Place(
            new Scope<>(null),
            new Scope<>(null),
            topLevel,
            null,
            Set.of(),
            new ArrayList<>(),
            null);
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
    return assignedElsewhere;
  }

  /** The variables that the top level declares, above this place or below it. */
  Set<String> topLevelNames() {
    return topLevelNames;
  }

  KnownSignatures signatures() {
    return signatures;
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
      problems.warning(
          variable.span(), "this hides the `" + variable.name() + "` that is declared above");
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
