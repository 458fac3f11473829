package dev.loopwright.dialect.mastermind.resolving;

import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Definition;
import dev.loopwright.dialect.mastermind.model.Namespace;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Routine;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.model.Struct;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.AssertionContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.AssignmentContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BlockContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BrainfuckContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BranchContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.CallContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ConditionalContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.CountingLoopContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.DeclarationContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.DeclaratorContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.IncrementContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.InputContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.LoneWordContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.OutputContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ScopeContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.StatementContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.TargetContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ValueContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.WhileLoopContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** Checks the statements of one scope, and turns them into clauses. */
final class ClauseBuilder {
  private final Resolver resolver;
  private final Sources sources;
  private final Operands operands;
  private final Namespace names;
  private final List<Clause> clauses;

  ClauseBuilder(Resolver resolver, Namespace names, List<Clause> clauses) {
    this.resolver = resolver;
    this.names = names;
    this.clauses = clauses;
    sources = resolver.sources();
    operands = resolver.operands();
  }

  /** Adds what a statement does. Definitions, includes and assertions do nothing. */
  void add(StatementContext statement) {
    Span span = sources.span(statement);
    if (statement instanceof DeclarationContext declaration) {
      declare(declaration, span);
    } else if (statement instanceof AssignmentContext assignment) {
      clauses.add(assignment(assignment, span));
    } else if (statement instanceof IncrementContext step) {
      boolean down = step.operator.getText().equals("--");
      clauses.add(new Clause.Add(assigned(step.target()), down, Sum.of(1, span), span));
    } else if (statement instanceof CallContext call) {
      call(call, span);
    } else if (statement instanceof InputContext input) {
      clauses.add(new Clause.Input(written(operands.cells(input.target(), names)), span));
    } else if (statement instanceof OutputContext output) {
      clauses.add(output(output.value(), span));
    } else if (statement instanceof ConditionalContext conditional) {
      clauses.add(conditional(conditional, span));
    } else if (statement instanceof WhileLoopContext loop) {
      clauses.add(whileLoop(loop, span));
    } else if (statement instanceof CountingLoopContext loop) {
      clauses.add(countingLoop(loop, span));
    } else if (statement instanceof ScopeContext scope) {
      clauses.add(block(scope.block()));
    } else if (statement instanceof BrainfuckContext brainfuck) {
      clauses.add(new BrainfuckReader(resolver, names).read(brainfuck));
    } else if (statement instanceof AssertionContext assertion) {
      check(assertion);
    } else if (statement instanceof LoneWordContext word) {
      throw loneWord(word.NAME().getText(), span);
    }
  }

  private Clause.Block block(BlockContext block) {
    return resolver.block(block, names.block());
  }

  private Place written(Place place) {
    names.routine().markWritten(place);
    return place;
  }

  private Place assigned(TargetContext target) {
    return written(operands.cell(target, names));
  }

  private void declare(DeclarationContext declaration, Span span) {
    DeclaratorContext declarator = declaration.declarator();
    Shape shape = resolver.shapes().of(declarator, names);
    OptionalInt location = resolver.shapes().location(declarator);
    Span name = sources.span(declarator.name);
    Slot slot = new Slot(name.text(), shape, location, names.isTopLevel(), name);
    names.declare(slot);
    if (location.isPresent()) {
      names.routine().markUsesTape();
    }
    ValueContext value = declaration.value();
    if (value == null) {
      clauses.add(new Clause.Declare(slot, List.of(), null, span));
    } else if (shape.isCell()) {
      initialise(slot, List.of(operands.sum(value, names)), span);
    } else if (!shape.isCellArray() || value.sum() != null) {
      throw new Rejection(
          sources.span(value),
          shape.isCellArray() ? Message.ARRAY_FROM_NUMBER : Message.INITIAL_VALUE_OF_STRUCT,
          shape);
    } else if (value.list() != null) {
      List<Sum> values = operands.sums(value.list(), names);
      checkLength(slot, values.size(), value);
      initialise(slot, values, span);
    } else {
      String text = resolver.literals().text(value.getStart());
      checkLength(slot, text.getBytes(StandardCharsets.UTF_8).length, value);
      clauses.add(new Clause.Declare(slot, List.of(), text, span));
    }
  }

  private void checkLength(Slot slot, int length, ValueContext value) {
    if (length != slot.shape().size()) {
      throw new Rejection(
          sources.span(value), Message.INITIAL_LENGTH, slot.name(), slot.shape(), length);
    }
  }

  /** A variable is in scope in its own first value, where the cells not yet set are 0. */
  private void initialise(Slot slot, List<Sum> values, Span span) {
    if (values.stream().flatMap(sum -> sum.places().stream()).noneMatch(p -> p.slot() == slot)) {
      clauses.add(new Clause.Declare(slot, values, null, span));
      return;
    }
    Place whole = Place.of(slot, slot.span());
    if (slot.shape().isCell()) {
      resolver.problems().warning(span, Message.OWN_FIRST_VALUE, slot.name());
    }
    clauses.add(new Clause.Declare(slot, List.of(), null, span));
    for (int i = 0; i < values.size(); i++) {
      Place cell =
          slot.shape().isCell() ? whole : whole.then(new Place.Element(i, Shape.Cell.CELL));
      clauses.add(new Clause.Add(cell, false, values.get(i), span));
    }
  }

  private Clause assignment(AssignmentContext assignment, Span span) {
    Place cell = assigned(assignment.target());
    Sum value = operands.sum(assignment.value(), names);
    String operator = assignment.operator.getText();
    return operator.equals("=")
        ? new Clause.Assign(cell, value, span)
        : new Clause.Add(cell, operator.equals("-="), value, span);
  }

  private Clause output(ValueContext value, Span span) {
    if (value.STRING() != null) {
      return new Clause.OutputText(resolver.literals().text(value.getStart()), span);
    }
    if (value.list() != null) {
      return new Clause.Output(operands.sums(value.list(), names), span);
    }
    TargetContext target = Operands.loneTarget(value.sum());
    if (target != null && !operands.cells(target, names).shape().isCell()) {
      return new Clause.OutputAll(operands.cells(target, names), span);
    }
    return new Clause.Output(List.of(operands.sum(value, names)), span);
  }

  private Clause conditional(ConditionalContext conditional, Span span) {
    List<Clause.If> branches = new ArrayList<>();
    for (BranchContext branch : conditional.branch()) {
      Sum condition = operands.sum(branch.sum(), names);
      Span rest = sources.span(branch).to(span);
      branches.add(
          new Clause.If(condition, branch.negated != null, block(branch.block()), null, rest));
    }
    Clause.Block otherwise = conditional.block() == null ? null : block(conditional.block());
    for (int i = branches.size() - 1; i >= 0; i--) {
      Clause.If branch = branches.get(i);
      branch =
          new Clause.If(
              branch.condition(), branch.negated(), branch.then(), otherwise, branch.span());
      branches.set(i, branch);
      otherwise = new Clause.Block(List.of(branch), branch.span());
    }
    return branches.get(0);
  }

  private Clause whileLoop(WhileLoopContext loop, Span span) {
    Clause.Block body = block(loop.block());
    Sum condition = operands.sum(loop.sum(), names);
    if (condition.lonePlace().isEmpty()) {
      throw new Rejection(condition.span(), Message.CONDITION_NOT_VARIABLE);
    }
    return new Clause.While(condition.lonePlace().get(), body, span);
  }

  private Clause countingLoop(CountingLoopContext loop, Span span) {
    Clause.Block body = loop.block() == null ? null : block(loop.block());
    Sum source = operands.sum(loop.sum(), names);
    List<Place> targets =
        loop.target().stream().map(target -> written(operands.cells(target, names))).toList();
    boolean copies = loop.keyword.getText().equals("copy");
    Optional<Place> variable = source.lonePlace();
    if (copies && variable.isEmpty()) {
      throw new Rejection(source.span(), Message.COPY_OF_VALUE);
    }
    if (!copies && variable.isPresent()) {
      Place counter = written(variable.get());
      return new Clause.Count(
          Clause.Count.Kind.DRAIN_VARIABLE, source, counter, targets, body, span);
    }
    Place counter =
        Place.of(Slot.local("remaining", Shape.Cell.CELL, source.span()), source.span());
    var kind = copies ? Clause.Count.Kind.COPY : Clause.Count.Kind.DRAIN_VALUE;
    return new Clause.Count(kind, source, counter, targets, body, span);
  }

  private void call(CallContext call, Span span) {
    String name = call.NAME().getText();
    List<Place> arguments = new ArrayList<>();
    for (ValueContext value : call.value()) {
      TargetContext target = Operands.loneTarget(value.sum());
      if (target == null && names.overloads(name).isEmpty()) {
        throw new Rejection(span, Message.NO_FUNCTION, "`" + name + "`")
            .suggesting(name, names.functionNames());
      } else if (target == null) {
        throw new Rejection(sources.span(value), Message.ARGUMENT_NOT_VARIABLE);
      }
      arguments.add(operands.place(target, names));
    }
    Definition function = function(name, arguments, span);
    Routine callee = resolver.routine(function, span, names);
    if (callee.isFaulty()) {
      names.routine().markFaulty();
      return;
    }
    for (Slot borrowed :
        callee.parameters().subList(arguments.size(), callee.parameters().size())) {
      arguments.add(Place.of(Objects.requireNonNull(names.variable(borrowed.name())), span));
    }
    var clause = new Clause.Call(callee, arguments, span);
    names.routine().absorb(clause);
    clauses.add(clause);
  }

  private Definition function(String name, List<Place> arguments, Span span) {
    List<Shape> shapes = arguments.stream().map(Place::shape).toList();
    Definition function = names.function(name, shapes);
    if (function == null && names.overloads(name).isEmpty()) {
      throw new Rejection(span, Message.NO_FUNCTION, Definition.describe(name, shapes))
          .suggesting(name, names.functionNames());
    } else if (function == null) {
      throw new Rejection(
          Problem.error(span, Message.NO_FUNCTION, Definition.describe(name, shapes))
              .withNotes(
                  names.overloads(name).stream()
                      .map(other -> "there is " + Definition.describe(name, other.shapes()))
                      .toList()));
    }
    for (int i = 0; i < shapes.size(); i++) {
      Struct.unite(function.shapes().get(i), shapes.get(i));
    }
    return function;
  }

  /** An assertion is advice to Mastermind's optimiser, and has no effect when the program runs. */
  private void check(AssertionContext assertion) {
    operands.cells(assertion.target(), names);
    if (assertion.sum() != null && !operands.sum(assertion.sum(), names).isConstant()) {
      throw new Rejection(sources.span(assertion.sum()), Message.ASSERTION_NOT_CONSTANT);
    }
  }

  private static Rejection loneWord(String word, Span span) {
    return List.of("break", "continue", "return").contains(word)
        ? new Rejection(span, Message.NO_EARLY_EXIT, word)
        : new Rejection(span, Message.LONE_WORD, word);
  }
}
