package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.TypeNames;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Widening;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The state of the translation of one file, and the builders that share it. */
final class Context {
  final Problems problems;
  final Trivia trivia;
  final NamePrescan survey;
  final boolean int64;
  final TypeNames typeNames;
  final UserTypes users;
  final Project project;
  final Program program;

  final Names names = new Names(this);
  final ExpressionBuilder expressions = new ExpressionBuilder(this);
  final CallBuilder calls = new CallBuilder(this);
  final AssignmentBuilder assignments = new AssignmentBuilder(this);
  final UnpackingBuilder unpackings = new UnpackingBuilder(this);
  final VariableBuilder variables = new VariableBuilder(this);
  final StatementBuilder statements = new StatementBuilder(this);
  final LoopBuilder loops = new LoopBuilder(this);
  final SwitchBuilder switches = new SwitchBuilder(this);
  final ExceptionBuilder exceptions = new ExceptionBuilder(this);
  final FunctionBuilder functions = new FunctionBuilder(this);
  final TypeBuilder types = new TypeBuilder(this);

  final FunctionValues functionValues = new FunctionValues(this);
  final LoopMembers loopMembers = new LoopMembers(this);
  final LambdaBuilder lambdas = new LambdaBuilder(this);
  final FieldBuilder fields = new FieldBuilder(this);
  final Destructors destructors = new Destructors(this);
  final TypeUses typeUses = new TypeUses(this);
  final OperatorBuilder operators = new OperatorBuilder(this);

  /** The declarations of static variables, which go to the top of the program. */
  final List<Stmt> statics = new ArrayList<>();

  final Frame top = new Frame(null, null);

  private final Parsing parsing;
  private Frame frame = top;
  private Scope<Symbol> scope = new Scope<>(null);

  Context(Project project, Project.Unit unit, NamePrescan survey) {
    this.project = project;
    this.parsing = unit.parsing();
    this.problems = project.environment.problems();
    this.trivia = unit.trivia();
    this.survey = survey;
    this.int64 = project.environment.int64();
    this.typeNames = project.typeNames;
    this.users = project.users;
    this.program = project.program;
  }

  Frame frame() {
    return frame;
  }

  Scope<Symbol> scope() {
    return scope;
  }

  <T> T inScope(Supplier<T> work) {
    return within(frame, new Scope<>(scope), work);
  }

  <T> T within(Frame inner, Scope<Symbol> innerScope, Supplier<T> work) {
    Frame outerFrame = frame;
    Scope<Symbol> outerScope = scope;
    frame = inner;
    scope = innerScope;
    try {
      return work.get();
    } finally {
      frame = outerFrame;
      scope = outerScope;
    }
  }

  /** Reports what the work rejects, so that the rest of the program is still checked. */
  void reporting(Runnable work) {
    problems.reporting(work);
  }

  TypeReader typeReader() {
    return new TypeReader(this, scope, Map.of());
  }

  Expr expression(ExpressionContext tree) {
    return tree.accept(expressions);
  }

  Expr operation(Span span, String name, Lowering meaning, Expr... operands) {
    return operation(span, name, meaning, List.of(operands));
  }

  Expr operation(Span span, String name, Lowering meaning, List<Expr> operands) {
    return Exprs.operation(span, name, new LoweringRule(meaning, users), operands);
  }

  /** The result of a built-in, with its ints as wide as this program's Int. */
  Expr widened(Expr value) {
    return int64 ? operation(value.span(), "Int", new Widening(), value) : value;
  }

  Span span(Token token) {
    return parsing.span(token);
  }

  Span span(TerminalNode node) {
    return parsing.span(node);
  }

  Span span(ParserRuleContext tree) {
    return parsing.span(tree);
  }

  Rejection reject(ParserRuleContext tree, MessageKind kind, Object... arguments) {
    return new Rejection(span(tree), kind, arguments);
  }

  /** Warns of a condition that is a bare assignment. Parentheses around it say that it is meant. */
  void checkCondition(ExpressionContext tree) {
    if (tree instanceof AssignmentContext assignment && assignment.op.getText().equals("=")) {
      Span sign = span(assignment.op);
      problems.add(Problem.warning(sign, Message.CONDITION_ASSIGNS).withEdit(sign, "=="));
    }
  }
}
