package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Form;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Meaning;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a reference at the place it was bound to, by adding variables to the statements for
 * whatever could lead elsewhere later.
 */
record Pinning(Context context, String reference, List<Stmt> statements) {
  private static final Meaning LAST_INDEX =
      code -> Numerics.offset(code, Member.length(code, code.value(code.site().operand(0))), -1);

  Expr pin(Expr place) {
    Meaning form = Form.of(place);
    if (!(form instanceof Place)) {
      return place.isSimple() ? place : owner(place);
    }
    List<Expr> operands = new ArrayList<>(Form.operands(place));
    Expr container = operands.get(0);
    List<UserType> owners = form instanceof Member member ? typesWith(member.name()) : List.of();
    boolean shared = !owners.isEmpty() && owners.stream().allMatch(UserType::isShared);
    operands.set(
        0, shared && !(container instanceof Expr.This) ? owner(container) : pin(container));
    if (new Member("last").equals(form) && owners.isEmpty()) {
      operands.add(index(context.operation(place.span(), "last", LAST_INDEX, operands.get(0))));
      return context.operation(place.span(), "[]", new Index(false), operands);
    } else if (operands.size() > 1 && !(operands.get(1) instanceof Expr.Literal)) {
      operands.set(1, index(operands.get(1)));
    }
    return Form.withOperands(place, operands);
  }

  private List<UserType> typesWith(String member) {
    return context.users.all().stream()
        .filter(type -> type.field(member) != null || type.method(member, 0) != null)
        .toList();
  }

  private Expr index(Expr value) {
    return declared(Variable.inferred(value.span(), reference + "_index"), value);
  }

  private Expr owner(Expr value) {
    Symbol.Local owner =
        context.names.newLocal(
            Variable.inferred(value.span(), reference + "_owner"), context.frame());
    context.ownership.refer(owner.holder(), value, value.span());
    return declared(owner.variable(), value);
  }

  private Expr declared(Variable variable, Expr value) {
    statements.add(new Stmt.Declare(value.span(), variable, value));
    return Exprs.read(value.span(), variable);
  }
}
