package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.rules.Builtins;
import dev.loopwright.dialect.lodge.rules.Indexing;
import dev.loopwright.dialect.lodge.rules.Operators;
import dev.loopwright.dialect.lodge.rules.Tuples;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PatternContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchCaseContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchStatementContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * Translates {@code switch} into an {@code if} chain, and so a {@code swype} on an enum's
 * constants.
 */
final class SwitchTranslator {
  private final Context context;
  private final StatementTranslator statements;
  private final Operators operators;
  private final List<Expr> tests = new ArrayList<>();
  private final List<Stmt> bindings = new ArrayList<>();

  SwitchTranslator(Context context, StatementTranslator statements) {
    this.context = context;
    this.statements = statements;
    operators = new Operators(context.classes());
  }

  /** Whether a {@code swype} names values of an enum that have no classes of their own. */
  boolean testsConstants(SwitchStatementContext node) {
    return node.switchCase().stream()
        .flatMap(each -> each.pattern().stream())
        .map(this::enumOf)
        .anyMatch(values -> values != null && values.classes().isEmpty());
  }

  List<Stmt> translate(SwitchStatementContext node) {
    Span span = context.span(node);
    List<Stmt> code = new ArrayList<>();
    List<Supplier<Expr>> subjects = new ArrayList<>();
    for (ExpressionContext written : node.expression()) {
      Expr value = statements.expressions().visit(written);
      Variable subject =
          value instanceof Expr.Read read
              ? read.variable()
              : Variable.inferred(
                  value.span(),
                  written instanceof AccessContext access ? access.NAME().getText() : "subject");
      if (!(value instanceof Expr.Read)) {
        code.add(new Stmt.Declare(value.span(), subject, value));
      }
      subjects.add(() -> Exprs.read(value.span(), subject));
    }
    List<Stmt.If> branches = new ArrayList<>();
    Stmt.Block otherwise = null;
    for (SwitchCaseContext each : node.switchCase()) {
      requireOneEach(context, each, subjects.size());
      Stmt.If branch = context.at(context.place().inBlock(), () -> branch(each, subjects));
      if (otherwise != null) {
        context.problems().warning(context.span(each.getStart()), Message.UNREACHABLE_CASE);
      } else if (branch.condition() instanceof Expr.Literal) {
        otherwise = branch.then();
      } else {
        branches.add(branch);
      }
    }
    warnOfGaps(node);
    code.add(
        Stmt.ifChain(
            branches,
            otherwise == null ? Tail.unmatched(context.place().tail(), span) : otherwise));
    return code;
  }

  static void requireOneEach(Context context, SwitchCaseContext node, int subjects) {
    if (node.pattern().size() != subjects
        && !(node.pattern().size() == 1 && node.pattern(0).WILDCARD() != null)) {
      throw new Rejection(
          context.span(node.getStart()), Message.PATTERN_COUNT, Words.count(subjects, "pattern"));
    }
  }

  /** Warns of a {@code swype} on an enum that leaves values out. */
  void warnOfGaps(SwitchStatementContext node) {
    List<PatternContext> patterns =
        node.switchCase().stream().flatMap(each -> each.pattern().stream()).toList();
    TypeSymbol.OfEnum values = patterns.isEmpty() ? null : enumOf(patterns.get(0));
    if (values != null
        && node.expression().size() == 1
        && patterns.stream().allMatch(each -> enumOf(each) != null)) {
      Set<String> missing = new LinkedHashSet<>(values.values().keySet());
      patterns.forEach(each -> missing.remove(each.type().getStop().getText()));
      if (!missing.isEmpty()) {
        context
            .problems()
            .warning(
                context.span(node.getStart()), Message.MISSING_CASE, String.join(", ", missing));
      }
    }
  }

  private Stmt.If branch(SwitchCaseContext node, List<Supplier<Expr>> subjects) {
    Span span = context.span(node);
    tests.clear();
    bindings.clear();
    for (int index = 0; index < node.pattern().size(); index++) {
      match(node.pattern(index), subjects.get(index));
    }
    Expr condition =
        tests.isEmpty() ? Exprs.literal(span, true) : Exprs.chain(span, Operator.AND, tests);
    return new Stmt.If(span, condition, statements.block(node.block()).startingWith(bindings));
  }

  private void match(PatternContext pattern, Supplier<Expr> subject) {
    Span span = context.span(pattern);
    List<PatternContext> parts = pattern.pattern();
    TerminalNode name = pattern.BINDING() != null ? pattern.BINDING() : pattern.NAME();
    if (name != null) {
      Variable variable = Variable.inferred(context.span(name), name.getText());
      context.define(variable);
      bindings.add(new Stmt.Declare(span, variable, subject.get()));
    }
    if (pattern.expression() != null || pattern.type() != null) {
      tests.add(operators.binary(span, "==", subject.get(), value(pattern)));
    } else if (pattern.LIST_PATTERN() != null) {
      Expr length =
          Exprs.operation(
              span,
              "length",
              Objects.requireNonNull(Builtins.find("length", context.classes())),
              subject.get());
      tests.add(operators.binary(span, "==", length, Exprs.literal(span, parts.size())));
    }
    for (int index = 0; index < parts.size(); index++) {
      int at = index;
      match(
          parts.get(at),
          () ->
              pattern.LIST_PATTERN() == null
                  ? Exprs.operation(span, "(,)", Tuples.unpack(at, parts.size()), subject.get())
                  : Exprs.operation(
                      span,
                      "[]",
                      new Indexing(context.classes())::read,
                      subject.get(),
                      Exprs.literal(span, at)));
    }
  }

  private Expr value(PatternContext pattern) {
    TypeSymbol.OfEnum values = enumOf(pattern);
    if (pattern.expression() != null) {
      return statements.expressions().visit(pattern.expression());
    } else if (values != null) {
      return values.value(context.span(pattern.type().getStop()));
    } else if (pattern.type().getText().equals("None")) {
      return Exprs.nullValue(context.span(pattern));
    }
    throw new Rejection(context.span(pattern), Message.TYPE_BESIDE_ENUM_VALUES);
  }

  private TypeSymbol.@Nullable OfEnum enumOf(PatternContext pattern) {
    return new TypePaths(context).enumOf(pattern.type());
  }
}
