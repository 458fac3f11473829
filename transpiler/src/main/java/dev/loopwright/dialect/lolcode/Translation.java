package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Casts;
import dev.loopwright.dialect.lolcode.rules.LolcodeTypeRules;
import dev.loopwright.dialect.lolcode.rules.Reachability;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * One round of translating a program: what is known of it, and the place that the round has
 * reached.
 */
final class Translation {
  final Problems problems = new Problems();
  final CallerVariables callers = new CallerVariables();

  /** The user's own libraries, by the names under which the file takes them. */
  final Map<String, UserLibrary> libraries = new HashMap<>();

  final Slots slots;
  final SymbolTable symbols;
  final FunctionTable functions;
  final NoobAnalysis noobs;
  final Program program;
  final Facts facts;
  final Trivia trivia;
  final SlotUsage slotUsage;

  private final Parsing parsing;
  private final boolean optimises;
  private Block block;
  private Reachability reach = Reachability.CERTAIN;
  private boolean mayHaveStopped;

  Translation(
      ProgramContext tree,
      Parsing parsing,
      Trivia trivia,
      SlotUsage slotUsage,
      Facts facts,
      boolean optimises,
      java.util.function.Function<Translation, @Nullable Program> revision) {
    this.optimises = optimises;
    slots = new Slots(optimises);

    this.parsing = parsing;
    this.trivia = trivia;
    this.facts = facts;
    this.slotUsage = slotUsage;
    program = new Program(span(tree), new LolcodeTypeRules(() -> revision.apply(this)));
    block = new Block(null, tree, program.main());
    symbols = new SymbolTable(program, facts, callers);
    functions = new FunctionTable(parsing, slotUsage, facts, optimises);
    noobs = new NoobAnalysis(facts);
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
    T result = noobs.maybe(inner, () -> perhaps(part));
    block = outer;
    return result;
  }

  /** Translates something that a run may skip. */
  <T> T perhaps(Supplier<T> part) {
    Reachability before = reach;
    reach = Reachability.POSSIBLE;
    T result = part.get();
    reach = before;
    return result;
  }

  /** Notes that the program may end, or never get on, at this point. */
  void mayStop() {
    mayHaveStopped |= block.function == program.main();
  }

  /** Reports a fault here, and returns what stands for the faulty code. */
  Expr fault(Span span, Message kind, Object... arguments) {
    return fault(Problem.error(span, kind, arguments));
  }

  Expr fault(Problem fault) {
    if (reach == Reachability.POSSIBLE || mayHaveStopped) {
      return LateFaults.at(problems, fault);
    }
    problems.add(fault);
    return Exprs.failure(fault.span(), fault.message());
  }

  Expr operation(Span span, String name, Casts.CastingRule rule, List<Expr> operands) {
    Reachability here = mayHaveStopped ? Reachability.POSSIBLE : reach;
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

  /** The current scope as a BUKKIT. Before the translation knows to keep it, anything will do. */
  Expr keptScope(Span span) {
    facts.note(Fact.IN_REACH, block().node);
    Variable scope = block().keptScope();
    return scope == null ? Exprs.nullValue(span) : Exprs.read(span, scope);
  }

  /** Notes that the current function prints. */
  void notePrints() {
    facts.note(Fact.PRINTS, block.root().node);
  }
}
