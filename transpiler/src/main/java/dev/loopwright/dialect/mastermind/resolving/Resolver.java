package dev.loopwright.dialect.mastermind.resolving;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Definition;
import dev.loopwright.dialect.mastermind.model.Namespace;
import dev.loopwright.dialect.mastermind.model.Routine;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BlockContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.DeclaratorContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.FunctionDefinitionContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.IncludeContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ProgramContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.StatementContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.StructDefinitionContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Resolves a program scope by scope, and each function in the scope of its call. */
public final class Resolver {
  /** A function may be entered again through one that its caller defines, but not for ever. */
  private static final int MOST_REENTRIES = 16;

  private static final int DEEPEST_CALL = 2_000;
  private static final int MOST_STATEMENTS = 4_000_000;

  /** Java allows a method 255, of which one may be needed for the tape. */
  private static final int MOST_PARAMETERS = 254;

  private final Sources sources;
  private final Literals literals;
  private final Shapes shapes;
  private final Operands operands;
  private final List<Definition> topLevelFunctions = new ArrayList<>();
  private final Map<FunctionDefinitionContext, Integer> entries = new HashMap<>();
  private final Set<FunctionDefinitionContext> recursive = new HashSet<>();
  private Problems problems;
  private int callDepth;
  private int statementCount;

  /** The top level, and the functions of its file that only Java code will call. */
  public record Result(Routine main, List<Routine> uncalled) {}

  public Resolver(Sources sources, Problems problems) {
    this.sources = sources;
    this.problems = problems;
    literals = new Literals(sources);
    shapes = new Shapes(sources, literals);
    operands = new Operands(sources, literals);
  }

  public Result program(ProgramContext program, Span span) {
    Routine main = new Routine("main", span, List.of(), true);
    Namespace names = Namespace.program(main);
    main.setBody(scope(program.statement(), program.EOF().getSymbol(), span, names));
    return new Result(main, problems.hasErrors() ? List.of() : uncalled(span.file(), names));
  }

  /** Mastermind never checks a function that nothing calls, so its faults are only warnings. */
  private List<Routine> uncalled(SourceFile file, Namespace names) {
    List<Definition> wanted = new ArrayList<>(topLevelFunctions);
    wanted.removeIf(f -> !f.routines().isEmpty() || sources.span(f.syntax()).file() != file);
    List<Routine> routines = new ArrayList<>();
    Problems real = problems;
    for (Definition function : wanted) {
      problems = new Problems();
      Span span = sources.span(function.syntax().NAME().getSymbol());
      Routine routine = routine(function, span, names);
      if (routine.isFaulty() || routine.usesTape()) {
        real.warning(
            span,
            Message.NEVER_CALLED,
            function.name(),
            routine.isFaulty()
                ? "it cannot be translated with only the top-level names in scope"
                : "where it is on the tape depends on its caller");
      } else {
        routines.add(routine);
      }
    }
    problems = real;
    return routines;
  }

  Clause.Block block(BlockContext block, Namespace names) {
    return scope(block.statement(), block.getStop(), sources.span(block), names);
  }

  private Clause.Block scope(List<StatementContext> own, Token end, Span span, Namespace names) {
    List<StatementContext> statements = sources.withIncludes(own);
    for (StatementContext statement : statements) {
      if (statement instanceof StructDefinitionContext struct) {
        attempt(names, () -> names.define(shapes.struct(struct, heading(struct), names)));
      }
    }
    for (StatementContext statement : statements) {
      if (statement instanceof FunctionDefinitionContext function) {
        attempt(names, () -> define(function, names));
      }
    }
    List<Clause> clauses = new ArrayList<>();
    var builder = new ClauseBuilder(this, names, clauses);
    for (StatementContext statement : statements) {
      List<Stmt> trivia = sources.triviaBefore(statement.getStart());
      boolean defines =
          statement instanceof StructDefinitionContext
              || statement instanceof FunctionDefinitionContext;
      if (defines) {
        Stmt.Comment.takeHeading(trivia);
      }
      if (defines || statement instanceof IncludeContext) {
        // A library's loose remarks are about the library, not about the code around the include.
        trivia.removeIf(remark -> remark.span().file() != span.file());
      }
      trivia.forEach(remark -> clauses.add(new Clause.Remark(remark)));
      attempt(names, () -> builder.add(statement));
    }
    sources.triviaBefore(end).forEach(remark -> clauses.add(new Clause.Remark(remark)));
    statementCount += statements.size();
    return new Clause.Block(clauses, span);
  }

  private List<String> heading(StatementContext definition) {
    return Stmt.Comment.takeHeading(sources.triviaBefore(definition.getStart()));
  }

  private void define(FunctionDefinitionContext function, Namespace names) {
    List<Shape> parameters = new ArrayList<>();
    for (DeclaratorContext parameter : function.declarator()) {
      if (parameter.location() != null) {
        throw new Rejection(sources.span(parameter.location()), Message.PLACED_PARAMETER);
      }
      parameters.add(shapes.of(parameter, names));
    }
    var definition = new Definition(function, parameters, heading(function), names.isTopLevel());
    names.define(definition, sources.span(function.NAME().getSymbol()));
    if (names.isTopLevel()) {
      topLevelFunctions.add(definition);
    }
  }

  /** Returns a function as it is when called from a scope. */
  Routine routine(Definition function, Span call, Namespace caller) {
    for (Routine known : function.routines()) {
      if (known.fits(caller)) {
        return known;
      }
    }
    FunctionDefinitionContext syntax = function.syntax();
    Span span = sources.span(syntax.NAME().getSymbol());
    var routine = new Routine(function.name(), span, function.comments(), function.isTopLevel());
    Namespace names = caller.call(routine);
    entries.merge(syntax, 1, Integer::sum);
    callDepth++;
    attempt(names, () -> fillIn(function, call, names));
    callDepth--;
    entries.merge(syntax, -1, Integer::sum);
    function.routines().add(routine);
    return routine;
  }

  private void fillIn(Definition function, Span call, Namespace names) {
    FunctionDefinitionContext syntax = function.syntax();
    if (recursive.contains(syntax)) {
      names.routine().markFaulty();
      return;
    }
    if (entries.getOrDefault(syntax, 0) > MOST_REENTRIES) {
      recursive.add(syntax);
      throw new Rejection(call, Message.RECURSION, function.name());
    }
    if (callDepth > DEEPEST_CALL || statementCount > MOST_STATEMENTS) {
      throw new Rejection(call, Message.EXPANSION_TOO_LARGE);
    }
    Routine routine = names.routine();
    for (int i = 0; i < function.shapes().size(); i++) {
      Token name = syntax.declarator(i).name;
      Slot parameter = Slot.local(name.getText(), function.shapes().get(i), sources.span(name));
      names.declare(parameter);
      routine.parameters().add(parameter);
    }
    routine.setBody(block(syntax.block(), names.block()));
    if (routine.parameters().size() > MOST_PARAMETERS) {
      throw new Rejection(routine.span(), Message.TOO_MANY_PARAMETERS, MOST_PARAMETERS);
    }
  }

  /** Runs a step, and reports its error, if any, so that the next can be checked too. */
  void attempt(Namespace names, Runnable step) {
    try {
      step.run();
    } catch (Rejection rejection) {
      problems.add(rejection.problem());
      names.routine().markFaulty();
    }
  }

  Problems problems() {
    return problems;
  }

  Sources sources() {
    return sources;
  }

  Literals literals() {
    return literals;
  }

  Shapes shapes() {
    return shapes;
  }

  Operands operands() {
    return operands;
  }
}
