package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.expressions.Literals;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Mortals;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.resolving.SignatureReader;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BranchContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CatchClauseContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IfStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LiteralContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ReturnStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchJumpContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ThrowStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TryStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.VariablesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.WasNoBreakContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds lists of statements, and the statements that have no builder of their own. */
final class StatementBuilder {
  private final Context context;
  private final Names names;
  private final Variables variables;
  private final ExpressionBuilder expressions;
  private final SignatureReader signatures;
  private final Destructors destructors;
  private final ReturnBuilder returns;
  private final NamedLambdas lambdas;
  private final DeclarationBuilder declarations;
  private final LoopBuilder loops;
  private final SwitchBuilder switches;
  private final ExceptionBuilder exceptions;
  private final FunctionBuilder functions;
  private final TypeAnnouncer announcer;
  private final TypeBuilder types;

  StatementBuilder(
      Context context,
      Names names,
      Variables variables,
      Mortals mortals,
      ExpressionBuilder expressions) {
    this.context = context;
    this.names = names;
    this.variables = variables;
    this.expressions = expressions;
    signatures = new SignatureReader(context);
    destructors = new Destructors(context, names, mortals, expressions);
    returns = new ReturnBuilder(context, expressions);
    lambdas = new NamedLambdas(context, expressions, returns);
    declarations = new DeclarationBuilder(context, variables, lambdas, expressions, this);
    loops = new LoopBuilder(context, names, variables, expressions, this);
    switches = new SwitchBuilder(context, expressions, this);
    exceptions = new ExceptionBuilder(context, expressions, this);
    functions = new FunctionBuilder(context, signatures, variables, mortals, expressions, this);
    FieldBuilder fields = new FieldBuilder(context, variables, expressions);
    announcer = new TypeAnnouncer(context, names, signatures, fields, destructors);
    types = new TypeBuilder(context, announcer, signatures, functions, fields, destructors);
  }

  /** Makes all that the top level defines known. */
  void announce(List<StatementContext> trees) {
    hoist(trees);
    trees.forEach(tree -> context.problems.reporting(() -> declarations.announce(tree)));
  }

  List<Stmt> topLevel(List<StatementContext> trees) {
    return sequence(trees, true, null);
  }

  /** The same, but the static variables of its functions and types are declared elsewhere. */
  List<Stmt> topLevel(List<StatementContext> trees, List<Stmt> statics) {
    return sequence(trees, true, statics);
  }

  Stmt.Block block(BlockContext tree) {
    return context.inScope(() -> body(tree, tree.statements().statement()));
  }

  /** Some of a block's statements, in the current scope. */
  Stmt.Block body(BlockContext block, List<StatementContext> trees) {
    hoist(trees);
    List<Stmt> statements = sequence(trees, false, null);
    statements.addAll(context.trivia.throughLineOf(Math.max(block.getStop().getStopIndex(), 0)));
    return new Stmt.Block(context.span(block), statements);
  }

  /** Makes the types and functions of a block known, since they may be used above themselves. */
  private void hoist(List<StatementContext> trees) {
    announcer.announce(trees);
    for (StatementContext tree : trees) {
      if (tree instanceof FunctionContext function && function.ownerName() == null) {
        context.problems.reporting(() -> signatures.announce(function));
      } else if (tree instanceof VariablesContext line) {
        line.binding()
            .forEach(binding -> context.problems.reporting(() -> lambdas.announce(binding)));
      }
    }
  }

  private List<Stmt> sequence(
      List<StatementContext> trees, boolean topLevel, @Nullable List<Stmt> statics) {
    List<Stmt> statements = new ArrayList<>();
    Destructors.Owners owners = destructors.new Owners();
    int start = 0;
    while (start < trees.size()) {
      int end = start + 1;
      while (end < trees.size() && continues(trees.get(end - 1), trees.get(end))) {
        end++;
      }
      List<StatementContext> group = trees.subList(start, end);
      statements.addAll(context.trivia.before(group.get(0).getStart().getStartIndex()));
      int position = statements.size();
      context.problems.reporting(
          () -> {
            statements.addAll(destructors.checks(group.get(0)));
            group(group, statements);
          });
      if (statics != null) {
        statics.addAll(context.statics);
        context.statics.clear();
      } else if (topLevel) {
        statements.addAll(Math.min(position, statements.size()), context.statics);
        context.statics.clear();
      }
      owners.note(group.get(0), statements);
      start = end;
    }
    return owners.guard(statements);
  }

  private static boolean continues(StatementContext previous, StatementContext next) {
    return next instanceof CatchClauseContext
        || (next instanceof WasNoBreakContext && LoopBuilder.bodyOf(previous) != null);
  }

  /** A statement with the clauses that follow it. */
  private void group(List<StatementContext> group, List<Stmt> into) {
    StatementContext first = group.get(0);
    WasNoBreakContext noBreak =
        group.size() > 1 && group.get(1) instanceof WasNoBreakContext clause ? clause : null;
    List<StatementContext> handlers = group.subList(noBreak == null ? 1 : 2, group.size());
    if (handlers.isEmpty()) {
      into.addAll(statement(first, noBreak, into));
      return;
    }
    Span span = context.span(first);
    boolean declares = first instanceof VariablesContext || first instanceof SimpleContext;
    List<Stmt> tried =
        declares
            ? variables.declaringInto(into, () -> statement(first, null, into))
            : statement(first, noBreak, into);
    Stmt.Block body =
        tried.size() == 1 && tried.get(0) instanceof Stmt.Block block
            ? block
            : new Stmt.Block(span, tried);
    List<Stmt.Catch> catches =
        handlers.stream().map(handler -> exceptions.handler((CatchClauseContext) handler)).toList();
    into.add(new Stmt.Try(span, null, body, catches, Stmt.block(span)));
  }

  private List<Stmt> statement(
      StatementContext tree, @Nullable WasNoBreakContext noBreak, List<Stmt> before) {
    if (tree instanceof SimpleContext simple) {
      return simple(simple);
    } else if (tree instanceof VariablesContext line) {
      return declarations.inferred(line);
    } else if (LoopBuilder.bodyOf(tree) != null) {
      return loops.loop(tree, noBreak);
    } else if (tree instanceof IfStatementContext choice) {
      return List.of(ifChain(choice, 0));
    } else if (tree instanceof SwitchStatementContext choice) {
      return List.of(switches.statement(choice));
    } else if (tree instanceof SwitchJumpContext jump) {
      return List.of(switches.jump(jump));
    } else if (tree instanceof ReturnStatementContext exit) {
      return List.of(returns.exit(exit));
    } else if (tree instanceof ThrowStatementContext raise) {
      return List.of(exceptions.raise(raise));
    } else if (tree instanceof TryStatementContext attempt) {
      return List.of(block(attempt.block()));
    } else if (tree instanceof FunctionContext method && method.ownerName() != null) {
      types.defineOutside(method, Stmt.Comment.takeHeading(before));
    } else if (tree instanceof FunctionContext function) {
      return functions.define(function, Stmt.Comment.takeHeading(before));
    } else if (announcer.isAnnounced(tree)) {
      types.define(tree, Stmt.Comment.takeHeading(before));
    } else if (tree instanceof WasNoBreakContext) {
      throw new Rejection(context.span(tree.getStart()), Message.NO_BREAK_WITHOUT_LOOP);
    } else if (tree instanceof CatchClauseContext) {
      throw new Rejection(context.span(tree.getStart()), Message.HANDLER_WITHOUT_STATEMENT);
    }
    return List.of();
  }

  private List<Stmt> simple(SimpleContext tree) {
    Span span = context.span(tree);
    if (!tree.declarator().isEmpty()) {
      return declarations.typed(tree);
    } else if (Syntax.isUnpacking(tree.expression())) {
      return expressions.unpackings().unpacking((AssignmentContext) tree.expression());
    } else if (tree.expression() instanceof LiteralContext literal && literal.STRING() != null) {
      // A string that stands alone documents the code around it.
      return Literals.string(span)
          .strip()
          .lines()
          .<Stmt>map(line -> new Stmt.Comment(span, line.strip(), false))
          .toList();
    }
    Expr value = destructors.dropped(tree, expressions.visit(tree.expression()));
    return tree.block() == null ? List.of(Stmt.evaluate(value)) : withSubject(value, tree.block());
  }

  /** {@code object.} and a block, in which a leading dot means that object. */
  private List<Stmt> withSubject(Expr value, BlockContext block) {
    List<Stmt> statements = new ArrayList<>();
    statements.add(names.withSubject(value, statements, () -> block(block)));
    return statements;
  }

  private Stmt ifChain(IfStatementContext tree, int first) {
    List<BranchContext> branches = tree.branch();
    BranchContext opening = branches.get(first);
    if (opening.VAR() == null) {
      return branches(tree, branches, first);
    }
    return context.inScope(
        () -> {
          List<Stmt> statements =
              new ArrayList<>(
                  variables.reference(opening.NAME(), expressions.visit(opening.expression())));
          statements.add(branches(tree, branches, first));
          return new Stmt.Block(context.span(opening), statements);
        });
  }

  /** The branches from one on, as far as the next that declares a variable. */
  private Stmt branches(IfStatementContext tree, List<BranchContext> branches, int first) {
    List<Stmt.If> built = new ArrayList<>();
    int next = first;
    do {
      BranchContext branch = branches.get(next++);
      if (branch.VAR() == null) {
        context.checkCondition(branch.expression());
      }
      Expr condition =
          branch.VAR() != null
              ? variables.isPresent(branch.NAME())
              : expressions.visit(branch.expression());
      Span span = context.span(branch);
      built.add(new Stmt.If(span, condition, block(branch.block())));
    } while (next < branches.size() && branches.get(next).VAR() == null);
    Span span = context.span(tree);
    Stmt.Block otherwise =
        next < branches.size() ? Stmt.block(span, ifChain(tree, next)) : otherwise(tree);
    return Stmt.ifChain(built, otherwise);
  }

  private Stmt.Block otherwise(IfStatementContext tree) {
    if (tree.block() != null) {
      return block(tree.block());
    }
    List<StatementContext> alone = tree.statement() == null ? List.of() : List.of(tree.statement());
    return new Stmt.Block(context.span(tree), context.inScope(() -> sequence(alone, false, null)));
  }
}
