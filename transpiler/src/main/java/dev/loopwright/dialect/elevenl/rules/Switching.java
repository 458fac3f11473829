package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes {@code S} a Java switch where its cases are constants, and a chain of ifs otherwise. */
public record Switching(UserTypes users) implements StatementRule {
  @Override
  public Stmt apply(Site site, Stmt shape) {
    ExprBuilder code = new ExprBuilder(site, users);
    Stmt.Switch choice = (Stmt.Switch) shape;
    Expr subject = code.value(choice.subject());
    Set<Object> seen = new HashSet<>();
    List<Stmt.Case> cases = new ArrayList<>();
    for (Stmt.Case each : choice.cases()) {
      List<Expr> constants = new ArrayList<>();
      for (Expr value : each.values()) {
        Expr constant = constant(code, subject.type(), Enums.against(code, value, subject.type()));
        if (constant == null
            || !seen.add(
                constant instanceof Expr.Literal literal
                    ? literal.value()
                    : ((Expr.EnumConstant) constant).constant())) {
          return tested(choice, subject);
        }
        constants.add(constant);
      }
      cases.add(new Stmt.Case(constants, each.body(), each.fallsThrough()));
    }
    return seen.isEmpty()
        ? tested(choice, subject)
        : new Stmt.Switch(choice.span(), choice.label(), subject, cases);
  }

  /** The value as a case of a Java switch on this type, or null if it cannot be one. */
  private static @Nullable Expr constant(ExprBuilder code, Type subject, Expr value) {
    if (!(value instanceof Expr.Literal || value instanceof Expr.EnumConstant)) {
      return null;
    }
    Expr constant = subject == Types.CHAR ? Texts.charIfSingle(code, value) : value;
    boolean switchable =
        subject.representation() == Types.INT
            || Types.isText(subject)
            || subject instanceof Type.User;
    return switchable && constant.type().equals(subject.representation()) ? constant : null;
  }

  /** Tests the cases one after the other. */
  private Stmt tested(Stmt.Switch choice, Expr value) {
    Span span = choice.span();
    Variable held = Variable.inferred(span, "subject");
    Expr subject = value.isSimple() ? value : Exprs.read(span, held);
    Stmt tests =
        choice.cases().stream().anyMatch(Stmt.Case::fallsThrough)
            ? byPosition(choice, subject)
            : ifChain(choice, subject);
    if (value.isSimple()) {
      return tests;
    }
    List<Stmt> statements = new ArrayList<>(List.of(new Stmt.Declare(span, held, value)));
    statements.addAll(tests instanceof Stmt.Block block ? block.statements() : List.of(tests));
    return new Stmt.Block(span, statements);
  }

  private Expr matches(Expr subject, Stmt.Case each) {
    Span at = each.values().get(0).span();
    Expr labels =
        Exprs.operation(
            at, "tuple", new LoweringRule(new TupleLiteral(List.of()), users), each.values());
    return Exprs.operation(at, "S", new LoweringRule(new Membership(true), users), subject, labels);
  }

  /**
   * Only a Java switch can fall through, so this one is on the position of the case that matches.
   */
  private Stmt byPosition(Stmt.Switch choice, Expr subject) {
    Span span = choice.span();
    List<Stmt.Case> cases = new ArrayList<>(choice.cases());
    Expr matching = Exprs.literal(span, 0);
    for (int i = cases.size() - 1; i >= 0; i--) {
      Stmt.Case each = cases.get(i);
      if (!each.values().isEmpty()) {
        Expr position = Exprs.literal(span, i + 1);
        matching = Exprs.conditional(span, matches(subject, each), position, matching);
        cases.set(i, new Stmt.Case(List.of(position), each.body(), each.fallsThrough()));
      }
    }
    Variable position = Variable.declared(span, "matching_case", Types.INT);
    return Stmt.block(
        span,
        new Stmt.Declare(span, position, matching),
        new Stmt.Switch(span, choice.label(), Exprs.read(span, position), cases));
  }

  private Stmt ifChain(Stmt.Switch choice, Expr subject) {
    Span span = choice.span();
    Stmt.Block otherwise = Stmt.block(span);
    List<Stmt.If> branches = new ArrayList<>();
    for (Stmt.Case each : choice.cases()) {
      if (each.values().isEmpty()) {
        otherwise = each.body();
      } else {
        Expr test = matches(subject, each);
        branches.add(new Stmt.If(test.span(), test, each.body()));
      }
    }
    Stmt.Block chain = Stmt.block(span, Stmt.ifChain(branches, otherwise));
    return Flow.breaks(chain, choice.label())
        ? new Stmt.Labeled(span, choice.label(), chain)
        : chain;
  }
}
