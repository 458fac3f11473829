package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Assigns to its first operand.
 *
 * @param operator what combines the old value with the second operand; empty to replace it
 * @param yieldsOld whether the result is the value from before, as for {@code x++}
 */
public record Assignments(String operator, boolean yieldsOld) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Site site = code.site();
    if (operator.isEmpty() && site.isUnused() && !isInsideValue(code, site.untyped(0))) {
      return Place.store(code, site.untyped(0), newValue(code, site.untyped(0)));
    }
    Expr target = pin(code, site.untyped(0));
    if (operator.isEmpty()) {
      return yielding(code, target, newValue(code, target));
    }
    Expr old = code.value(target);
    if (operator.equals("[+]") && !(old.type() instanceof Type.User)) {
      return Appending.append(code, old, site.untyped(1));
    }
    Expr operand = code.operand(1);
    Expr own = Calling.overloaded(code, operator + "=", old, operand);
    if (own != null) {
      return own;
    } else if (operator.equals("+") && isList(old.type())) {
      return Appending.append(code, old, operand);
    } else if (!yieldsOld || site.isUnused()) {
      return yielding(code, target, combined(code, old, operand));
    } else if (Place.isJavaPlace(old) && (old.type() == INT || old.type() == LONG)) {
      return Exprs.postIncrement(code.span(), old, operator.equals("-"));
    }
    Variable before = Variable.declared(code.span(), "before", old.type());
    Expr kept = new Expr.Read(code.span(), before, old.type());
    Expr stored = site.typed(Place.store(code, target, combined(code, kept, operand)));
    List<Stmt> steps = List.of(new Stmt.Declare(code.span(), before, old), Stmt.evaluate(stored));
    return new Expr.Sequence(code.span(), steps, kept, old.type());
  }

  private static Expr newValue(ExprBuilder code, Expr target) {
    boolean slice =
        LoweringRule.of(target) instanceof Index
            && LoweringRule.of(LoweringRule.operands(target).get(1)) instanceof RangeForm;
    return code.site().operand(1, slice ? null : code.site().typed(target).type());
  }

  private Expr combined(ExprBuilder code, Expr old, Expr operand) {
    return operator.equals("‘’")
        ? Texts.concat(code, List.of(old, operand))
        : Arithmetic.apply(code, operator, old, operand);
  }

  private static Expr yielding(ExprBuilder code, Expr target, Expr value) {
    Expr current = code.site().typed(target);
    if (code.site().isUnused() || Place.isJavaPlace(current)) {
      return Place.store(code, target, value);
    }
    return code.let(
        code.convert(value, current.type()),
        "value",
        held -> code.after(List.of(Place.store(code, target, held)), held));
  }

  /** Whether writing the target reads what contains it again: a string, a tuple or `last`. */
  private static boolean isInsideValue(ExprBuilder code, Expr target) {
    if (!(LoweringRule.of(target) instanceof Place place)) {
      return false;
    }
    Type owner = code.value(LoweringRule.operands(target).get(0)).type();
    return isText(owner) || isTuple(owner) || (place instanceof Member && isList(owner));
  }

  /** The same target, with operands that may be evaluated again. */
  private static Expr pin(ExprBuilder code, Expr target) {
    if (!(LoweringRule.of(target) instanceof Place)) {
      return target;
    }
    List<Expr> operands = new ArrayList<>(LoweringRule.operands(target));
    Expr owner = code.value(operands.get(0));
    boolean replaced = isText(owner.type()) || isTuple(owner.type());
    String name =
        owner.type() instanceof Type.User user
            ? user.declaration().name().toLowerCase(Locale.ROOT)
            : "row";
    operands.set(0, replaced ? pin(code, operands.get(0)) : repeatable(code, owner, name));
    if (operands.size() > 1 && !(LoweringRule.of(operands.get(1)) instanceof RangeForm)) {
      String key = isDict(owner.type()) ? "key" : "index";
      operands.set(1, repeatable(code, code.value(operands.get(1)), key));
    }
    return LoweringRule.withOperands(target, operands);
  }

  private static Expr repeatable(ExprBuilder code, Expr value, String name) {
    boolean plain =
        value instanceof Expr.Binary sum && sum.left().isSimple() && sum.right().isSimple();
    return plain || value.isSimple() ? value : code.site().once(value, name);
  }

  /** The built-in {@code swap}. */
  public static Expr swap(ExprBuilder code, Expr first, Expr second) {
    Expr a = pin(code, first);
    Expr b = pin(code, second);
    if (LoweringRule.of(a) instanceof Index i
        && LoweringRule.of(b) instanceof Index j
        && !i.wraps()
        && !j.wraps()) {
      Expr list = code.value(LoweringRule.operands(a).get(0));
      if (isList(list.type())
          && list instanceof Expr.Read one
          && code.value(LoweringRule.operands(b).get(0)) instanceof Expr.Read other
          && one.variable() == other.variable()) {
        Expr from = code.convert(code.value(LoweringRule.operands(a).get(1)), INT);
        Expr to = code.convert(code.value(LoweringRule.operands(b).get(1)), INT);
        return code.call(Collections.class, "swap", list, from, to);
      }
    }
    Expr old = code.site().typed(a);
    Variable held = Variable.declared(code.span(), "swapped", old.type());
    Expr intoSecond =
        code.site()
            .typed(
                Place.store(code, b, new Expr.Move(new Expr.Read(code.span(), held, old.type()))));
    Expr intoFirst = code.site().typed(Place.store(code, a, new Expr.Move(code.site().typed(b))));
    List<Stmt> steps =
        List.of(
            new Stmt.Declare(code.span(), held, old),
            Stmt.evaluate(intoFirst),
            Stmt.evaluate(intoSecond));
    return new Expr.Sequence(code.span(), steps, code.nothing(), VOID);
  }
}
