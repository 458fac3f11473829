package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BlockContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConditionalContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.MebbeContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.OmgContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Switch_Context;
import dev.loopwright.runtime.lolcode.Cases;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates {@code O RLY?} and {@code WTF?}. */
record Branches(Translation translation, Expressions expressions, Statements statements) {

  void conditional(ConditionalContext node) {
    Span span = translation.span(node);
    Expr first =
        expressions.troof(
            new ImplicitVariable(translation).take(translation.span(node.getStart())));
    List<Stmt.If> branches = new ArrayList<>();
    branches.add(new Stmt.If(span, first, translate(span, node.yes)));
    for (MebbeContext mebbe : node.mebbe()) {
      Expr condition =
          translation.perhaps(() -> expressions.troof(expressions.translate(mebbe.expression())));
      branches.add(new Stmt.If(translation.span(mebbe), condition, translate(span, mebbe.block())));
    }
    Stmt chain = Stmt.ifChain(branches, translate(span, node.no));
    translation.block().statements.add(chain);
  }

  private Stmt.Block translate(Span span, @Nullable BlockContext body) {
    return body == null ? Stmt.block(span) : statements.translate(body);
  }

  void cases(Switch_Context node) {
    Span span = translation.span(node);
    Expr subject = new ImplicitVariable(translation).take(translation.span(node.getStart()));
    List<OmgContext> omgs = node.omg();
    List<Object> literals = literals(omgs);
    boolean allYarns = literals.stream().allMatch(value -> value instanceof String);
    boolean allSmall =
        literals.stream()
            .allMatch(
                value ->
                    value instanceof Long whole
                        && Cases.numbr(whole) == whole
                        && whole != Integer.MIN_VALUE);
    Label label = new Label(null, "");
    List<Stmt.Case> cases = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (int i = 0; i < omgs.size(); i++) {
      Object literal = literals.get(i);
      Object value = allYarns ? literal : (Object) (allSmall ? ((Long) literal).intValue() : i);
      values.add(Exprs.literal(translation.span(omgs.get(i).literal()), value));
      // As in lci, the last OMG does not fall into OMGWTF.
      boolean isLast = i == omgs.size() - 1;
      if (isLast || omgs.get(i).block().getChildCount() > 0) {
        cases.add(translateCase(values, omgs.get(i).block(), label, !isLast));
        values = new ArrayList<>();
      }
    }
    if (node.otherwise != null) {
      cases.add(translateCase(List.of(), node.otherwise, label, false));
    }
    Expr selector;
    if (allYarns || allSmall) {
      selector =
          Exprs.operation(span, "WTF?", allYarns ? Branches::yarn : Branches::numbr, subject);
    } else {
      List<Expr> arguments = new ArrayList<>(List.of(subject));
      literals.forEach(literal -> arguments.add(Exprs.literal(span, literal)));
      selector = Exprs.callStatic(span, Cases.class, "match", arguments);
    }
    translation.block().statements.add(new Stmt.Switch(span, label, selector, cases));
  }

  private static Expr yarn(Site site) {
    return site.type(0).equals(Types.YARN)
        ? site.operand(0)
        : Exprs.callStatic(site.span(), Cases.class, "yarn", site.operand(0));
  }

  private static Expr numbr(Site site) {
    boolean fitsAnInt =
        site.operand(0) instanceof Expr.Binary binary
            && binary.operator() == Operator.REMAINDER
            && binary.type() == Types.NUMBR
            && Constants.valueOf(binary.right()) instanceof Long divisor
            && divisor == divisor.intValue();
    return fitsAnInt
        ? Exprs.cast(site.operand(0), Type.Primitive.INT)
        : Exprs.callStatic(site.span(), Cases.class, "numbr", site.operand(0));
  }

  private List<Object> literals(List<OmgContext> omgs) {
    List<Object> literals = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (OmgContext omg : omgs) {
      Span span = translation.span(omg.literal());
      Object value =
          expressions.literal(omg.literal()) instanceof Expr.Literal literal
              ? literal.value()
              : null;
      if (value == null) {
        translation.problems.error(span, Message.CASE_NOT_LITERAL);
      } else if (!seen.add(value)) {
        translation.problems.error(span, Message.CASE_TWICE, span.text());
      }
      literals.add(value == null ? "" : value);
    }
    return literals;
  }

  private Stmt.Case translateCase(
      List<Expr> values, BlockContext body, Label label, boolean mayFall) {
    Block block = translation.block().inner(body);
    block.exit = new Block.Exit(label, false, Set.of());
    Stmt.Block translated = statements.translate(block, body);
    List<Stmt> statements = new ArrayList<>(translated.statements());
    int last = statements.size() - 1;
    while (last >= 0 && statements.get(last).isTrivia()) {
      last--;
    }
    if (last >= 0 && statements.get(last) instanceof Stmt.Break leave && leave.target() == label) {
      if (translation.optimises()) {
        statements.remove(last);
      }
      return new Stmt.Case(values, translated.with(statements), false);
    }
    return new Stmt.Case(values, translated, mayFall && Flow.completes(statements));
  }
}
