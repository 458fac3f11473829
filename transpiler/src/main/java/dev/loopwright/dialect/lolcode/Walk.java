package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.lolcode.rules.Casts;
import dev.loopwright.dialect.lolcode.rules.LolcodeTypeRules;
import dev.loopwright.dialect.lolcode.rules.Reach;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** One walk over a parsed program, which builds its tree: the state that the parts share. */
final class Walk {
  final Problems problems = new Problems();
  final CallerVariables callers = new CallerVariables();
  final Names names = new Names(this);
  final Declarations declarations = new Declarations(this);
  final Expressions expressions = new Expressions(this);
  final Noobs noobs = new Noobs(this);
  final Slots slots;
  final Calls calls = new Calls(this);
  final Functions functions = new Functions(this);
  final FunctionValues values = new FunctionValues(this);
  final Statements statements = new Statements(this);
  final ImplicitVariable it = new ImplicitVariable(this);
  final Program program;
  final Hindsight hindsight;
  final Trivia trivia;
  final Survey survey;
  private final ProgramContext tree;
  private final Parsing parsing;
  private final boolean optimises;
  private Block block;
  private Reach reach = Reach.CERTAIN;
  private boolean mayHaveStopped;

  Walk(
      ProgramContext tree,
      Parsing parsing,
      Trivia trivia,
      Survey survey,
      Hindsight hindsight,
      boolean optimises,
      java.util.function.Function<Walk, @Nullable Program> revision) {
    this.optimises = optimises;
    slots = new Slots(optimises);
    this.tree = tree;
    this.parsing = parsing;
    this.trivia = trivia;
    this.hindsight = hindsight;
    this.survey = survey;
    program = new Program(span(tree), new LolcodeTypeRules(() -> revision.apply(this)));
    block = new Block(null, tree, program.main());
  }

  void translate() {
    Span span = span(tree);
    List<Stmt> heading = trivia.before(span.start());
    heading.removeIf(stmt -> stmt instanceof Stmt.BlankLine);
    program.main().setComments(Stmt.Comment.takeHeading(heading));

    declarations.open(block);
    statements.addAll(tree.block());
    block.statements.addAll(trivia.before(span.file().text().length()));
    program.main().setBody(new Stmt.Block(span, block.statements));
    callers.resolve(program);
    names.declareTheMissing();
  }

  /** Whether what can be proved may be used; see {@link Program#optimises}. */
  boolean optimises() {
    return optimises;
  }

  /** The innermost block, which statements are added to. */
  Block block() {
    return block;
  }

  /** Translates something inside another block, which a run may not enter. */
  <T> T within(Block inner, Supplier<T> part) {
    Block outer = block;
    block = inner;
    T result = perhaps(part);
    block = outer;
    return result;
  }

  /** Translates something that a run may skip. */
  <T> T perhaps(Supplier<T> part) {
    Reach before = reach;
    reach = Reach.POSSIBLE;
    T result = part.get();
    reach = before;
    return result;
  }

  /** Notes that the program may end, or never get on, at this point. */
  void mayStop() {
    mayHaveStopped |= block.function == program.main();
  }

  /** Whether a fact holds of the whole program. */
  boolean holds(Fact fact) {
    return hindsight.holds(fact, tree);
  }

  void note(Fact fact) {
    hindsight.note(fact, tree);
  }

  /** Whether a block or function keeps its variables by name at run time. */
  boolean keepsNames(ParserRuleContext node) {
    return holds(Fact.USES_SRS) && hindsight.holds(Fact.IN_REACH, node);
  }

  /** Reports a fault here, and returns what stands for the faulty code. */
  Expr fault(Span span, String message) {
    if (reach == Reach.POSSIBLE || mayHaveStopped) {
      return LateFaults.at(problems, span, message);
    }
    problems.error(span, message);
    return Exprs.failure(span, message);
  }

  Expr operation(Span span, String name, Casts.CastingRule rule, List<Expr> operands) {
    Reach here = mayHaveStopped ? Reach.POSSIBLE : reach;
    return Exprs.operation(span, name, site -> rule.apply(site, new Casts(site, here)), operands);
  }

  Expr operation(Span span, String name, Casts.CastingRule rule, Expr... operands) {
    return operation(span, name, rule, List.of(operands));
  }

  Span span(ParserRuleContext node) {
    return parsing.span(node);
  }

  Span span(Token token) {
    return parsing.span(token);
  }
}
