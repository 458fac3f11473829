package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.contents;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.LibraryOverrides;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a type of the program the Java methods through which the runtime prints and compares it.
 * Each is added when an operation first needs it, so the Java has none that is unused.
 */
public final class Conformance {
  private Conformance() {}

  public static void requireText(ExprBuilder code, Type type) {
    for (UserType user : usersIn(code, type)) {
      if (user.isEnum() && user.lacks("toString")) {
        Lowering text = inner -> Texts.string(inner, inner.operand(0));
        LibraryOverrides.add(
            user.declaration(), "toString", List.of(), STRING, operation(code, user, text));
      } else if (!user.isEnum() && user.method("String", 0) == null) {
        requireItems(code, user, "printed", "F String()");
        if (user.lacks("toString")) {
          LibraryOverrides.add(
              user.declaration(),
              "toString",
              List.of(),
              STRING,
              operation(
                  code,
                  user,
                  inner -> Texts.string(inner, Tuples.viewOf(inner, inner.operand(0)))));
        }
      }
    }
  }

  public static void requireOrder(ExprBuilder code, Type type) {
    for (UserType user : usersIn(code, type)) {
      if (user.isEnum()) {
        continue;
      } else if (user.method("<", 1) == null) {
        requireItems(code, user, "ordered", "F <(other)");
      }
      UserType owner =
          user.base() != null && user.root().method("<", 1) != null ? user.root() : user;
      if (owner.lacks("compareTo")) {
        Variable other = Variable.declared(owner.declaration().span(), "other", owner.type());
        owner.declaration().supertypes().add(Type.of(Comparable.class, owner.type()));
        Expr order = operation(code, owner, Conformance::order, Exprs.read(other.span(), other));
        LibraryOverrides.add(owner.declaration(), "compareTo", List.of(other), INT, order);
      }
    }
  }

  private static Expr order(ExprBuilder code) {
    if (Calling.overloaded(code, "<", code.operand(0), code.operand(1)) == null) {
      Expr items = Tuples.viewOf(code, code.operand(0));
      requireOrder(code, items.type());
      return Ordering.compare(code, items, Tuples.viewOf(code, code.operand(1)));
    }
    Expr before = Comparisons.apply(code, "<", code.operand(0), code.operand(1));
    Expr after = Comparisons.apply(code, "<", code.operand(1), code.operand(0));
    return code.conditional(
        before, code.literal(-1), code.conditional(after, code.literal(1), code.literal(0)));
  }

  public static void requireEquality(ExprBuilder code, Type type) {
    for (UserType user : usersIn(code, type)) {
      boolean defined = user.method("==", 1) != null;
      if (!defined && (user.isEnum() || user.isShared())) {
        continue;
      } else if (!defined) {
        requireItems(code, user, "compared", "F ==(other)");
      }
      if (user.lacks("equals")) {
        Lowering same = defined ? new Comparisons("==") : Conformance::sameItems;
        LibraryOverrides.addEquals(
            user.declaration(),
            user.declaration().span(),
            other -> operation(code, user, same, other));
        Lowering hash = inner -> inner.method(Tuples.viewOf(inner, inner.operand(0)), "hashCode");
        LibraryOverrides.addHashCode(
            user.declaration(), defined ? null : operation(code, user, hash));
      }
    }
  }

  private static Expr sameItems(ExprBuilder code) {
    return Comparisons.equal(
        code, Tuples.viewOf(code, code.operand(0)), Tuples.viewOf(code, code.operand(1)), true);
  }

  /** An untyped operation on the object itself and any other operands. */
  private static Expr operation(ExprBuilder code, UserType user, Lowering meaning, Expr... others) {
    Span span = user.declaration().span();
    List<Expr> operands = new ArrayList<>(List.of(Exprs.self(span)));
    operands.addAll(List.of(others));
    return Exprs.operation(span, "this type", new LoweringRule(meaning, code.users()), operands);
  }

  private static List<UserType> usersIn(ExprBuilder code, Type type) {
    List<UserType> found = new ArrayList<>();
    UserType user = code.users().of(type.withoutNull());
    if (user != null) {
      found.add(user);
    }
    for (Type part : contents(type.withoutNull())) {
      found.addAll(usersIn(code, part));
    }
    return found;
  }

  /** Without a method of its own, only a type that extends a tuple can do it. */
  private static void requireItems(ExprBuilder code, UserType user, String done, String method) {
    String name = user.declaration().name();
    if (user.root().items().isEmpty()) {
      throw code.reject(Message.METHOD_NEEDED, name, done, method);
    }
  }
}
