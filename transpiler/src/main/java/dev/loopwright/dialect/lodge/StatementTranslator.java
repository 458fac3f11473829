package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Containers;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AliasStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BranchContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EnumStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ForLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IfStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ImportStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.JumpStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.OverLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PlainLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrimaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ReturnStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwypeStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.WhileLoopContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.YieldStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParserBaseVisitor;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Translates blocks and the simple statements, and hands the others to their own translators. */
final class StatementTranslator extends LodgeParserBaseVisitor<List<Stmt>>
    implements ExpressionTranslator.Statements {
  private final Context context;
  private final TypeResolver types;
  private final FunctionTranslator functions;
  private final ExpressionTranslator expressions;
  private final LoopTranslator loops;
  private final SwypeTranslator swypes;
  private final ClassTranslator classes;

  StatementTranslator(Context context) {
    this.context = context;
    types = new TypeResolver(context);
    functions = new FunctionTranslator(context, this);
    expressions = new ExpressionTranslator(context, this);
    loops = new LoopTranslator(context, this);
    swypes = new SwypeTranslator(context, this);
    classes = new ClassTranslator(context, this, functions);
  }

  ExpressionTranslator expressions() {
    return expressions;
  }

  @Override
  public Expr lambda(LambdaContext node) {
    return functions.lambda(node);
  }

  @Override
  public Expr value(StatementContext node) {
    if (node instanceof FunctionStatementContext function) {
      functions.declare(function.function());
      functions.define(function.function(), List.of());
      return valueOf(function);
    }
    return new StatementValues(context, this).of(node);
  }

  private Expr valueOf(FunctionStatementContext node) {
    Span name = context.span(node.function().name);
    return new Names(context).read(name, name.text());
  }

  @Override
  public Expr declaration(DeclarationContext node) {
    Stmt.Declare declare = declare(node);
    Span span = declare.span();
    Variable variable =
        declare.variable().isDeclared()
            ? declare.variable()
            : Variable.widening(span, declare.variable().name());
    context.place().names().define(variable.name(), new Symbol.Local(variable, context.frame()));
    context.place().declared().add(new Stmt.Declare(span, variable, null));
    return Exprs.assign(span, Exprs.read(span, variable), Objects.requireNonNull(declare.value()));
  }

  /** Makes the file's types and their members known. */
  void declare(ProgramContext node) {
    for (StatementContext each : node.statement()) {
      if (each instanceof DeclarationStatementContext statement) {
        context.topLevelNames().add(statement.declaration().NAME().getText());
      }
    }
    context.imports().bindTypes();
    classes.declare(node.statement());
    classes.declareError(node);
    declareAliases(node.statement());
    classes.declareMembers();
    classes.checkPromises();
  }

  void declareTypeNames(List<StatementContext> nodes) {
    classes.declare(nodes);
    declareAliases(nodes);
  }

  Modules.TopLevel topLevel(ProgramContext node) {
    List<Stmt> body = new ArrayList<>();
    List<StatementContext> nodes = node.statement();
    if (!nodes.isEmpty()) {
      body.addAll(context.trivia().before(nodes.get(0).getStart().getStartIndex()));
    }
    List<String> comments = Trivia.takeIntroduction(body);
    context.imports().bindNames();
    statements(nodes, node.EOF().getSymbol(), body);
    body.addAll(0, context.prelude());
    return new Modules.TopLevel(comments, body, List.of());
  }

  Stmt.Block block(BlockContext node) {
    return context.at(context.place().inBlock(), () -> blockInPlace(node, List.of()));
  }

  /** A block whose scope the caller has opened, to put names in it first. */
  Stmt.Block blockInPlace(BlockContext node, List<Stmt> opening) {
    List<Stmt> body = new ArrayList<>(opening);
    declareTypeNames(node.statement());
    classes.declareMembers();
    classes.checkPromises();
    statements(node.statement(), node.getStop(), body);
    return new Stmt.Block(context.span(node), body);
  }

  private void declareAliases(List<StatementContext> nodes) {
    for (StatementContext node : nodes) {
      if (node instanceof AliasStatementContext alias) {
        TypeSymbol.Alias meaning = new TypeResolver(context).declare(alias);
        context.attempt(context.place(), () -> types.define(alias.NAME(), meaning));
      }
    }
  }

  private void statements(List<StatementContext> nodes, Token end, List<Stmt> into) {
    for (StatementContext node : nodes) {
      if (node instanceof FunctionStatementContext function) {
        context.attempt(context.place(), () -> functions.declare(function.function()));
      }
    }
    inOrder(nodes, into);
    if (nodes.isEmpty()) {
      into.addAll(Tail.missing(context.place().tail(), context.span(end)));
    }
    into.addAll(context.trivia().before(end.getStartIndex()));
  }

  private void inOrder(List<StatementContext> nodes, List<Stmt> into) {
    for (int index = 0; index < nodes.size(); index++) {
      StatementContext node = nodes.get(index);
      List<StatementContext> rest = nodes.subList(index + 1, nodes.size());
      into.addAll(context.trivia().before(node.getStart().getStartIndex()));
      String guarded = new NoneTests(context).guarded(node, rest);
      if (guarded != null) {
        context.attempt(context.place(), () -> into.add(guard(node, guarded, rest)));
        return;
      }
      context.attempt(
          context.place().inStatement().withTail(rest.isEmpty() ? context.place().tail() : null),
          () -> statement(node, into));
    }
  }

  /** After a statement that jumps away if the variable is None, it is narrowed. */
  private Stmt guard(StatementContext node, String name, List<StatementContext> rest) {
    Span span = context.span(node);
    return swypes.ifNone(
        span,
        name,
        () ->
            context.at(
                context.place().withTail(null),
                () ->
                    node instanceof IfStatementContext choice
                        ? block(choice.branch(0).block())
                        : Stmt.block(span, loops.unconditional((JumpStatementContext) node))),
        () -> {
          List<Stmt> body = new ArrayList<>();
          inOrder(rest, body);
          return new Stmt.Block(span, body);
        });
  }

  void statement(StatementContext node, List<Stmt> into) {
    if (node instanceof FunctionStatementContext function) {
      functions.define(function.function(), Stmt.Comment.takeHeading(into));
      Tail tail = context.place().tail();
      if (tail != null && tail.use() != Tail.Use.ELEMENT) {
        into.add(tail.take(valueOf(function)));
      }
    } else if (node instanceof ClassStatementContext definition) {
      into.addAll(classes.define(definition.classDefinition(), Stmt.Comment.takeHeading(into)));
    } else if (node instanceof EnumStatementContext definition) {
      into.addAll(classes.enums().define(definition, Stmt.Comment.takeHeading(into)));
    } else {
      List<Stmt> translated = withValue(node);
      into.addAll(context.place().declared());
      into.addAll(translated);
    }
  }

  /** The statement, which hands its value on if it is the last of a block that has one. */
  private List<Stmt> withValue(StatementContext node) {
    Tail tail = context.place().tail();
    if (tail == null) {
      return visit(node);
    } else if (Expressions.isLoop(node)) {
      boolean isValue =
          tail.takesLoops()
              && !(tail.use() == Tail.Use.RESULT
                  && Expressions.hasOwn(node, ReturnStatementContext.class));
      return isValue
          ? List.of(tail.take(value(node)))
          : context.at(context.place().withTail(null), () -> visit(node));
    } else if (node instanceof ExpressionStatementContext last) {
      return List.of(tail.take(expressions.visit(last.expression())));
    } else if (node instanceof DeclarationStatementContext last) {
      Stmt.Declare declare = declare(last.declaration());
      return List.of(declare, tail.take(Exprs.read(declare.span(), declare.variable())));
    }
    return visit(node);
  }

  @Override
  public List<Stmt> visitImportStatement(ImportStatementContext node) {
    return List.of();
  }

  @Override
  public List<Stmt> visitBlockStatement(BlockStatementContext node) {
    return List.of(block(node.block()));
  }

  @Override
  public List<Stmt> visitSwitchStatement(SwitchStatementContext node) {
    SwitchTranslator switches = new SwitchTranslator(context, this);
    return node.SWITCH() != null || switches.testsConstants(node)
        ? switches.translate(node)
        : swypes.translate(node);
  }

  @Override
  public List<Stmt> visitAliasStatement(AliasStatementContext node) {
    if (context.place().types().find(node.NAME().getText()) instanceof TypeSymbol.Alias alias) {
      types.alias(alias);
    }
    return List.of();
  }

  @Override
  public List<Stmt> visitDeclarationStatement(DeclarationStatementContext node) {
    return List.of(declare(node.declaration()));
  }

  private Stmt.Declare declare(DeclarationContext node) {
    Span name = context.span(node.NAME());
    Variable variable =
        node.type() == null
            ? Names.inferred(name, node.expression())
            : Variable.inferred(name, name.text());
    try {
      if (node.type() != null) {
        variable.setType(types.resolve(node.type()));
      }
      Expr value = initialValue(node, variable);
      if (node.VAR() != null) {
        context.signatures().adopt(variable, node.expression(), context.place().names());
      }
      return new Stmt.Declare(context.span(node), variable, value);
    } finally {
      context.define(variable);
    }
  }

  private @Nullable Expr initialValue(DeclarationContext node, Variable variable) {
    Span span = context.span(node);
    ExpressionContext value = node.expression();
    if (variable.type().equals(Types.ANY_LIST)) {
      if (value == null || Containers.isEmptyLiteral(context.span(value).text())) {
        variable.setType(Types.list(Type.DYNAMIC));
      } else {
        // The value says which kind of list it is.
        variable.setType(Type.Special.UNTYPED);
        Rule list =
            site ->
                Kind.LIST.has(site.type(0)) ? site.operand(0) : site.operandAs(0, Types.ANY_LIST);
        return Exprs.operation(span, "list", list, expressions.visit(value));
      }
    }
    if (value != null) {
      return variable.isDeclared() ? expressions.visit(value) : expressions.initial(value);
    } else if (!variable.isDeclared()) {
      throw new Rejection(span, Message.VAR_WITHOUT_VALUE);
    }
    return Containers.empty(span, variable.type());
  }

  @Override
  public List<Stmt> visitIfStatement(IfStatementContext node) {
    return List.of(branches(node, 0));
  }

  private Stmt branches(IfStatementContext node, int first) {
    List<Stmt.If> branches = new ArrayList<>();
    for (BranchContext branch : node.branch().subList(first, node.branch().size())) {
      int next = first + branches.size() + 1;
      Span span = context.span(branch);
      Supplier<Stmt.Block> own = () -> block(branch.block());
      Supplier<Stmt.Block> others =
          () ->
              next < node.branch().size()
                  ? Stmt.block(span, branches(node, next))
                  : otherwise(node);
      NoneTests tests = new NoneTests(context);
      String present = tests.present(branch.expression(), branch.block());
      String absent =
          tests.absent(
              branch.expression(),
              node.children.subList(node.children.indexOf(branch) + 1, node.getChildCount()));
      Stmt narrowed =
          present != null
              ? swypes.unlessNone(span, present, own, others)
              : absent != null ? swypes.ifNone(span, absent, own, others) : null;
      if (narrowed != null) {
        return branches.isEmpty() ? narrowed : Stmt.ifChain(branches, Stmt.block(span, narrowed));
      }
      branches.add(
          new Stmt.If(span, expressions.visit(branch.expression()), block(branch.block())));
    }
    return Stmt.ifChain(branches, otherwise(node));
  }

  private Stmt.Block otherwise(IfStatementContext node) {
    Span span = context.span(node);
    return node.block() == null
        ? new Stmt.Block(span, Tail.missing(context.place().tail(), span))
        : block(node.block());
  }

  @Override
  public List<Stmt> visitSwypeStatement(SwypeStatementContext node) {
    return swypes.translate(node);
  }

  @Override
  public List<Stmt> visitPlainLoop(PlainLoopContext node) {
    return List.of(loops.plain(node));
  }

  @Override
  public List<Stmt> visitWhileLoop(WhileLoopContext node) {
    return List.of(loops.whileLoop(node, swypes));
  }

  @Override
  public List<Stmt> visitForLoop(ForLoopContext node) {
    return List.of(loops.forLoop(node));
  }

  @Override
  public List<Stmt> visitOverLoop(OverLoopContext node) {
    return List.of(loops.over(node));
  }

  @Override
  public List<Stmt> visitJumpStatement(JumpStatementContext node) {
    return List.of(loops.jump(node));
  }

  @Override
  public List<Stmt> visitReturnStatement(ReturnStatementContext node) {
    return List.of(functions.returnStatement(node));
  }

  @Override
  public List<Stmt> visitYieldStatement(YieldStatementContext node) {
    return List.of(functions.yieldStatement(node));
  }

  @Override
  public List<Stmt> visitExpressionStatement(ExpressionStatementContext node) {
    ExpressionContext expression = node.expression();
    if (expression instanceof AssignmentContext assignment) {
      return expressions.assignments().statement(assignment);
    }
    Expr value = expressions.visit(expression);
    if (expression instanceof PrimaryContext || expression instanceof AccessContext) {
      context.problems().warning(value.span(), Message.UNUSED_VALUE);
    }
    return List.of(Stmt.evaluate(value));
  }
}
