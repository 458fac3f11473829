package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes {@code S} a Java switch where its cases are constants, and a chain of ifs otherwise. */
record Switching(UserTypes users) implements StatementRule {
  @Override
  public Stmt apply(Site site, Stmt shape) {
    Code code = new Code(site, users);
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
          return ifChain(choice, subject);
        }
        constants.add(constant);
      }
      cases.add(new Stmt.Case(constants, each.body(), each.fallsThrough()));
    }
    return seen.isEmpty()
        ? ifChain(choice, subject)
        : new Stmt.Switch(choice.span(), choice.label(), subject, cases);
  }

  /** The value as a case of a Java switch on this type, or null if it cannot be one. */
  private static @Nullable Expr constant(Code code, Type subject, Expr value) {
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

  private Stmt ifChain(Stmt.Switch choice, Expr value) {
    Span span = choice.span();
    Variable held = Variable.inferred(span, "subject");
    Expr subject = Code.isSimple(value) ? value : Exprs.read(span, held);
    Stmt.Block chain = Stmt.block(span);
    List<Stmt.Case> tested = new ArrayList<>();
    for (Stmt.Case each : choice.cases()) {
      if (each.fallsThrough()) {
        throw new Rejection(
            each.body().span(), "`S.fallthrough` needs a switch whose cases are plain constants");
      } else if (each.values().isEmpty()) {
        chain = each.body();
      } else {
        tested.add(each);
      }
    }
    Collections.reverse(tested);
    for (Stmt.Case each : tested) {
      Span at = each.values().get(0).span();
      Expr labels =
          Exprs.operation(at, "tuple", new Form(new TupleValues(List.of()), users), each.values());
      Expr test = Exprs.operation(at, "S", new Form(new Membership(), users), subject, labels);
      chain = Stmt.block(span, new Stmt.If(at, test, each.body(), chain));
    }
    List<Stmt> statements = new ArrayList<>(chain.statements());
    if (!Code.isSimple(value)) {
      statements.add(0, new Stmt.Declare(span, held, value));
    }
    Stmt.Block whole = new Stmt.Block(span, statements);
    return Flow.breaks(whole, choice.label())
        ? new Stmt.Labeled(span, choice.label(), whole)
        : whole;
  }
}
