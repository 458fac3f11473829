package dev.loopwright.passes.references;

import dev.loopwright.ast.Accessor;
import dev.loopwright.ast.Cloning;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes, reads and writes {@link Expr.Place}s. */
public final class Places {
  private Places() {}

  /** The place that an expression names, or null if it is a variable or no place at all. */
  public static Expr.@Nullable Place of(Expr expr) {
    if (expr instanceof Expr.Place place) {
      return place;
    } else if (!Indexing.isPart(expr)) {
      return null;
    }
    Span span = expr.span();
    List<Expr> operands = Typed.operandsOf(expr);
    List<Variable> slots = new ArrayList<>();
    operands.forEach(
        operand ->
            slots.add(
                Variable.declared(span, slots.isEmpty() ? "owner" : "index", operand.type())));
    Expr read = Typed.withOperands(expr, reads(span, slots));
    Variable incoming = Variable.declared(span, "value", expr.type());
    Expr write = ((Stmt.Evaluate) Indexing.store(read, Typed.read(span, incoming))).expr();
    return new Expr.Place(span, new Accessor(slots, read, incoming, write), operands, expr.type());
  }

  static List<Expr> reads(Span span, List<Variable> variables) {
    return variables.stream().map(variable -> Typed.read(span, variable)).toList();
  }

  /** The code that reads a place, and evaluates its operands. */
  static Expr read(Expr expr) {
    return expr instanceof Expr.Place place
        ? Typed.cast(fill(place, place.accessor().read(), null), place.type())
        : expr;
  }

  /** The code that stores into a variable or a place. Its value means nothing. */
  static Expr write(Expr target, Expr value) {
    if (!(target instanceof Expr.Place place)) {
      return new Expr.Assign(value.span(), target, value, target.type());
    }
    return fill(place, place.accessor().write(), value);
  }

  private static Expr fill(Expr.Place place, Expr code, @Nullable Expr value) {
    Map<Variable, Expr> meanings = new HashMap<>();
    List<Stmt> before = new ArrayList<>();
    for (int i = 0; i < place.operands().size(); i++) {
      Variable slot = place.accessor().operands().get(i);
      meanings.put(slot, once(slot, place.operands().get(i), code, before));
    }
    if (value != null) {
      meanings.put(
          place.accessor().incoming(), once(place.accessor().incoming(), value, code, before));
    }
    Expr filled = new Substitution(meanings).expr(Cloning.of(code));
    return before.isEmpty() ? filled : Typed.sequence(before, filled);
  }

  /** A value that acts is stored first, unless the code is one call that takes it as it comes. */
  private static Expr once(Variable slot, Expr value, Expr code, List<Stmt> before) {
    Expr plain = code.withoutAlias();
    boolean direct =
        Typed.operandsOf(plain).stream().allMatch(Expr::isSimple)
            && !(plain instanceof Expr.Sequence);
    if (direct || value instanceof Expr.Place || !LibraryMethods.mayAct(value)) {
      return value;
    }
    Variable held = Variable.declared(value.span(), slot.name(), value.type());
    before.add(new Stmt.Declare(value.span(), held, value));
    return Typed.read(value.span(), held);
  }

  /** The field or the kind of container that holds the part; null if that is itself replaced. */
  static @Nullable Object slotOf(Expr.Place place) {
    if (place.accessor().write() instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Field field) {
      return field.field();
    }
    return place.accessor().rewrites(0) ? null : ContainerKind.of(place.operands().get(0).type());
  }

  /** What a reference does when it is bound: a lookup that adds its key must happen then. */
  static List<Stmt> binding(Expr.Place place) {
    return LibraryMethods.mayAct(place.accessor().read())
        ? List.of(Stmt.evaluate(read(place)))
        : List.of();
  }
}
