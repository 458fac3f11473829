package dev.loopwright.dialect.elevenl;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.Iteration;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.rules.Unpacking;
import dev.loopwright.dialect.elevenl.rules.Widening;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.EachLoopContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PatternContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PlainLoopContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.WasNoBreakContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the five forms of loop. */
record LoopBuilder(
    Context context,
    Names names,
    Variables variables,
    ExpressionBuilder expressions,
    StatementBuilder statements) {

  /** Null if the statement is not a loop. */
  static @Nullable BlockContext bodyOf(StatementContext tree) {
    return tree instanceof PlainLoopContext plain
        ? plain.block()
        : tree instanceof EachLoopContext each ? each.block() : null;
  }

  /** The {@code L.was_no_break} that ends a loop's own body, as it did before 2020. */
  private static @Nullable WasNoBreakContext closingClause(BlockContext body) {
    List<StatementContext> trees = body.statements().statement();
    if (trees.isEmpty() || !(trees.get(trees.size() - 1) instanceof WasNoBreakContext clause)) {
      return null;
    }
    BlockContext inner = trees.size() > 1 ? bodyOf(trees.get(trees.size() - 2)) : null;
    return inner == null || closingClause(inner) != null ? clause : null;
  }

  List<Stmt> loop(StatementContext tree, @Nullable WasNoBreakContext following) {
    BlockContext block = Objects.requireNonNull(bodyOf(tree));
    WasNoBreakContext closing = closingClause(block);
    if (closing != null && following != null) {
      throw new Rejection(context.span(following.getStart()), Message.SECOND_NO_BREAK);
    }
    List<StatementContext> all = block.statements().statement();
    List<StatementContext> trees = closing == null ? all : all.subList(0, all.size() - 1);
    Stmt built =
        context.inScope(
            () ->
                tree instanceof EachLoopContext each
                    ? each(each, trees)
                    : plain((PlainLoopContext) tree, trees));
    WasNoBreakContext clause = closing != null ? closing : following;
    if (clause == null) {
      return List.of(built);
    }
    Stmt.Block noBreak =
        new Stmt.Block(context.span(clause), statements.block(clause.block()).statements());
    return List.of(
        built instanceof Stmt.Deferred deferred
            ? new Stmt.Deferred(
                built.span(), deferred.rule(), ((Stmt.Loop) deferred.shape()).withNoBreak(noBreak))
            : ((Stmt.Loop) built).withNoBreak(noBreak));
  }

  private Stmt plain(PlainLoopContext tree, List<StatementContext> trees) {
    Span span = context.span(tree);
    if (tree.expression() == null) {
      Frame.Loop loop = enter("A bare `L` repeats until something leaves it", List.of(), false);
      return new Stmt.Loop(
          span, loop.label, new Driver.Forever(), leave(tree.block(), trees, List.of()));
    }
    String operand = context.span(tree.expression()).quoted();
    // A condition is read on every pass, so it is built inside the loop; a range is not.
    boolean counts = Syntax.isInteger(tree.expression()) || isRange(tree.expression());
    Symbol symbol = names.find(tree.expression());
    boolean constant = symbol instanceof Symbol.Local named && named.isConstant();
    if (counts) {
      Driver driver =
          new Driver.Each(Variable.inferred(span, "pass"), expressions.visit(tree.expression()));
      String form =
          isRange(tree.expression())
              ? "`L` with a range makes a pass for each value of " + operand
              : "`L` with a number makes " + operand + " passes";
      Frame.Loop loop = enter(form, List.of(), true);
      return visiting(
          new Stmt.Loop(span, loop.label, driver, leave(tree.block(), trees, List.of())),
          loop,
          false);
    }
    String form =
        constant
            ? "`L` with a constant makes " + operand + " passes"
            : "`L` with a condition repeats while " + operand + " holds";
    Frame.Loop loop = enter(form, List.of(), constant);
    context.checkCondition(tree.expression());
    List<Stmt> setup =
        ParseTrees.all(tree.expression(), ItemContext.class).stream()
            .map(Syntax::declaredInCondition)
            .filter(Objects::nonNull)
            .map(variables::declareAhead)
            .toList();
    Expr header = expressions.valueOrPlaceholder(tree.expression());

    Stmt.Loop shape =
        new Stmt.Loop(
                span, loop.label, new Driver.While(header), leave(tree.block(), trees, List.of()))
            .withSteps(setup, List.of());
    return tree.expression() instanceof NameContext
        ? new Stmt.Deferred(span, new Iteration.LoneName(context.users, loop, constant), shape)
        : shape;
  }

  private static boolean isRange(ExpressionContext tree) {
    if (tree instanceof ParenthesesContext list && list.items().item().size() == 1) {
      return isRange(list.items().item(0).expression());
    } else if (tree instanceof CallContext call
        && call.expression() instanceof MemberContext member) {
      return member.NAME().getText().equals("step") && isRange(member.expression());
    }
    return (tree instanceof BinaryContext binary && binary.RANGE() != null)
        || (tree instanceof PostfixContext postfix && postfix.OPEN_RANGE() != null);
  }

  private Stmt each(EachLoopContext tree, List<StatementContext> trees) {
    Span span = context.span(tree);
    List<PatternContext> patterns = tree.pattern();
    Expr source = expressions.visit(tree.expression());
    boolean range =
        LoweringRule.of(source) instanceof RangeForm || Syntax.isInteger(tree.expression());
    List<Expr> zipped = zipped(source, patterns.size());
    boolean zips = !zipped.isEmpty();
    List<String> names =
        patterns.stream()
            .filter(each -> each.NAME() != null)
            .map(each -> each.NAME().getText())
            .toList();
    String verb =
        zips
            ? " walks side by side through "
            : range ? " counts through " : " visits each element of ";
    String header =
        "`L(" + String.join(", ", patterns.stream().map(PatternContext::getText).toList()) + ")`";
    Frame.Loop loop = enter(header + verb + context.span(tree.expression()).quoted(), names, true);

    List<Stmt> opening = new ArrayList<>();
    List<Driver.Source> sources = new ArrayList<>();
    for (Expr part : zipped) {
      sources.add(source(List.of(patterns.get(sources.size())), part, false, opening));
    }
    Expr numbered = enumerated(source, patterns);
    if (numbered != null) {
      opening.addAll(
          variables.declare(
              patterns.get(0).NAME(),
              context.widened(Exprs.loopState(span, loop.label, Expr.LoopState.Query.INDEX))));
      sources.add(source(patterns.subList(1, 2), numbered, false, opening));
    } else if (!zips) {
      sources.add(source(patterns, source, range, opening));
    }
    Stmt.Loop shape =
        new Stmt.Loop(
            span, loop.label, new Driver.Each(sources, false), leave(tree.block(), trees, opening));
    loop.assignsElement =
        names.stream().anyMatch(context.prescan::isAssigned)
            || requireNonNull(context.localOf(Exprs.read(span, sources.get(0).element())))
                .isAssigned();
    return visiting(shape, loop, patterns.size() == 2 && !zips && numbered == null);
  }

  /** The arguments of a {@code zip} that has one for each of several patterns; otherwise none. */
  private static List<Expr> zipped(Expr source, int patterns) {
    Expr plain =
        LoweringRule.of(source) instanceof Widening ? LoweringRule.operands(source).get(0) : source;
    return LoweringRule.of(plain) instanceof BuiltinCall call
            && call.name().equals("zip")
            && patterns > 1
            && call.labels().size() == patterns
        ? LoweringRule.operands(plain)
        : List.of();
  }

  /**
   * The argument of an {@code enumerate} whose numbers go to a name, and so are the loop's index;
   * otherwise null.
   */
  private static @Nullable Expr enumerated(Expr source, List<PatternContext> patterns) {
    Expr plain =
        LoweringRule.of(source) instanceof Widening ? LoweringRule.operands(source).get(0) : source;
    return LoweringRule.of(plain) instanceof BuiltinCall call
            && call.name().equals("enumerate")
            && call.labels().size() == 1
            && patterns.size() == 2
            && patterns.get(0).NAME() != null
        ? LoweringRule.operands(plain).get(0)
        : null;
  }

  private Stmt visiting(Stmt.Loop shape, Frame.Loop loop, boolean unpacksPairs) {
    return new Stmt.Deferred(shape.span(), new Iteration(context.users, loop, unpacksPairs), shape);
  }

  /** Binds the patterns to the elements of a source. What unpacks them opens the loop's body. */
  private Driver.Source source(
      List<PatternContext> patterns, Expr elements, boolean range, List<Stmt> opening) {
    PatternContext only = patterns.get(0);
    boolean direct = patterns.size() == 1 && only.NAME() != null;
    Span span = context.span(patterns.get(0));
    String name = direct ? only.NAME().getText() : patterns.size() == 2 ? "pair" : "tuple";
    Symbol.Local element =
        context.localFor(
            Variable.inferred(span, name.equals("_") ? "pass" : name)
                .setOwnsValue(direct && isCopy(only)));
    element.variable().setByReference(patterns.stream().anyMatch(this::writesThrough));
    if (direct) {
      define(only, element, range);
    } else {
      unpack(
          patterns.size() == 1 ? only.pattern() : patterns,
          Exprs.read(span, element.variable()),
          opening);
    }
    return new Driver.Source(element.variable(), elements);
  }

  private static boolean isCopy(PatternContext pattern) {
    return pattern.COPY() != null || pattern.ASSIGN() != null;
  }

  private boolean writesThrough(PatternContext pattern) {
    return pattern.NAME() == null
        ? pattern.pattern().stream().anyMatch(this::writesThrough)
        : pattern.REFERENCE() != null;
  }

  private void define(PatternContext pattern, Symbol.Local local, boolean assignable) {
    String name = pattern.NAME().getText();
    if (pattern.qualifier == null && !assignable) {
      local.makeReadOnly(
          "write `L(&" + name + ")` to change the element, or `L(=" + name + ")` to change a copy");
    }
    context.define(pattern.NAME(), name, local);
  }

  private void unpack(List<PatternContext> patterns, Expr whole, List<Stmt> opening) {
    for (int i = 0; i < patterns.size(); i++) {
      PatternContext pattern = patterns.get(i);
      Span span = context.span(pattern);
      Expr item = context.operation(span, "unpacking", new Unpacking(i, patterns.size()), whole);
      if (pattern.NAME() == null) {
        unpack(pattern.pattern(), item, opening);
      } else if (writesThrough(pattern)) {
        opening.addAll(variables.reference(pattern.NAME(), item));
      } else if (isCopy(pattern)) {
        opening.addAll(variables.declare(pattern.NAME(), item));
      } else if (!pattern.NAME().getText().equals("_")) {
        Symbol.Local local = context.localFor(Variable.inferred(span, pattern.NAME().getText()));
        define(pattern, local, false);
        opening.add(new Stmt.Declare(span, local.variable(), item));
      }
    }
  }

  private Frame.Loop enter(String form, List<String> names, boolean visits) {
    context.frame().loops.push(new Frame.Loop(new Label(null, form), names, visits));
    return context.frame().loops.getFirst();
  }

  private Stmt.Block leave(BlockContext block, List<StatementContext> trees, List<Stmt> opening) {
    try {
      return context.inScope(() -> statements.body(block, trees)).startingWith(opening);
    } finally {
      context.frame().loops.pop();
    }
  }
}
