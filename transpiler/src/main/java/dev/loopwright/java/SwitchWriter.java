package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.java.layout.Style;
import dev.loopwright.passes.nodes.Assignment;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Writes a switch: as an expression where it only chooses a value, and else as a statement. */
final class SwitchWriter {
  private final Output out;
  private final StmtWriter statements;
  private final ExprWriter exprs;

  SwitchWriter(Output out, StmtWriter statements, ExprWriter exprs) {
    this.out = out;
    this.statements = statements;
    this.exprs = exprs;
  }

  /** Whether all that the switch does is give the variable its first value. */
  static boolean initialises(Stmt.Switch choice, Stmt.Declare declare) {
    return declare.value() == null
        && !Uses.of(choice).read().contains(declare.variable())
        && choosesBy(choice, stmt -> Assignment.valueFor(declare.variable(), stmt) != null);
  }

  private static boolean choosesBy(Stmt.Switch choice, Predicate<Stmt> delivers) {
    boolean hasDefault = false;
    boolean hasValue = false;
    for (Stmt.Case each : choice.cases()) {
      List<Stmt> body = each.body().statements();
      if (each.fallsThrough()
          || body.size() != 1
          || !(body.get(0) instanceof Stmt.Throw || delivers.test(body.get(0)))) {
        return false;
      }
      hasDefault |= each.values().isEmpty();
      hasValue |= !(body.get(0) instanceof Stmt.Throw);
    }
    return hasDefault && hasValue;
  }

  void write(Stmt.Switch choice) {
    if (choosesBy(choice, stmt -> stmt instanceof Stmt.Return leave && leave.value() != null)) {
      out.text("return ");
      asExpression(choice);
    } else if (choice.cases().stream().anyMatch(Stmt.Case::fallsThrough)) {
      cases(choice, each -> fallingCase(choice, each));
    } else {
      cases(choice, each -> arrowCase(each.body()));
    }
  }

  /** Writes a switch whose cases each return or assign a value, as the end of a statement. */
  void asExpression(Stmt.Switch choice) {
    cases(choice, each -> arrowTo(each.body().statements().get(0), true));
    out.text(";");
  }

  private void cases(Stmt.Switch choice, Consumer<Stmt.Case> body) {
    statements.parenthesised("switch", choice.subject());
    out.text(" {")
        .block(
            () ->
                choice
                    .cases()
                    .forEach(
                        each -> {
                          label(each);
                          body.accept(each);
                        }));
    out.text("}");
  }

  private void label(Stmt.Case each) {
    out.origin(each.values().isEmpty() ? each.body().span() : each.values().get(0).span());
    out.text(each.values().isEmpty() ? "default" : "case ")
        .group(
            Style.FILLED,
            () -> {
              for (int i = 0; i < each.values().size(); i++) {
                if (i > 0) {
                  out.text(",").space();
                }
                caseValue(each.values().get(i));
              }
            });
  }

  private void caseValue(Expr value) {
    if (value instanceof Expr.EnumConstant constant) {
      out.text(constant.constant().name());
    } else {
      exprs.write(value instanceof Expr.Literal literal ? SettleCasts.asInt(literal) : value);
    }
  }

  private void arrowCase(Stmt.Block body) {
    List<Stmt> all = body.statements();
    if (all.size() == 1
        && (all.get(0) instanceof Stmt.Evaluate || all.get(0) instanceof Stmt.Throw)) {
      arrowTo(all.get(0), false);
    } else {
      out.text(" ->");
      statements.braces(body);
      out.endLine();
    }
  }

  private void arrowTo(Stmt only, boolean valueAlone) {
    out.text(" ->")
        .origin(only.span())
        .group(
            Style.RELUCTANT,
            () -> {
              out.space();
              if (valueAlone && !(only instanceof Stmt.Throw)) {
                exprs.write(
                    only instanceof Stmt.Return leave
                        ? Objects.requireNonNull(leave.value())
                        : Objects.requireNonNull(Assignment.of(only)).value());
                out.text(";");
              } else {
                statements.statement(only);
              }
            });
    out.endLine();
  }

  private void fallingCase(Stmt.Switch choice, Stmt.Case each) {
    List<Stmt> body = new ArrayList<>(each.body().statements());
    Span span = each.body().span();
    if (each.fallsThrough() && !body.isEmpty()) {
      out.suppressedWarnings.add("fallthrough");
      body.add(new Stmt.Comment(span, "falls through", false));
    } else if (!each.fallsThrough() && Flow.completes(body)) {
      body.add(new Stmt.Break(span, choice.label()));
    }
    out.text(":");
    if (body.stream()
        .anyMatch(stmt -> stmt instanceof Stmt.Declare || stmt instanceof Stmt.Labeled)) {
      statements.braces(each.body().with(body));
      out.endLine();
    } else {
      out.block(() -> statements.write(body));
    }
  }
}
