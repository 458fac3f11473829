package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Accessor;
import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Types;
import java.util.ArrayList;
import java.util.List;

/** Types the places that references are bound to. */
public record References() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    return to(code, code.site().untyped(0));
  }

  /**
   * An untyped expression, typed as a variable or a place if it is one, and otherwise as a value.
   */
  static Expr to(ExprBuilder code, Expr target) {
    if (!(LoweringRule.of(target) instanceof Place place)
        || LoweringRule.of(
                LoweringRule.operands(target).get(LoweringRule.operands(target).size() - 1))
            instanceof RangeForm) {
      return code.site().typed(target);
    }
    List<Expr> written = LoweringRule.operands(target);
    Expr container = to(code, written.get(0));
    Type type = container.type().withoutNull();
    List<Expr> operands = new ArrayList<>(List.of(container));
    written.stream().skip(1).map(code::value).forEach(operands::add);
    if (place.equals(new Member("last"))
        && Types.isList(type)
        && !LibraryMethods.mayAct(container)) {
      operands.add(
          NumberArithmetic.offset(code, Member.length(code, code.value(written.get(0))), -1));
      return at(code, new Index(false), operands, target);
    }
    return at(code, place, operands, target);
  }

  private static Expr at(ExprBuilder code, Place place, List<Expr> operands, Expr target) {
    Type container = operands.get(0).type();
    List<Variable> slots = new ArrayList<>();
    List<Expr> given = new ArrayList<>();
    List<Expr> standIns = new ArrayList<>();
    for (Expr operand : operands) {
      // A constant may choose the item of a tuple, so it stays what it is.
      if (!slots.isEmpty() && !Types.isList(container) && Constants.valueOf(operand) != null) {
        standIns.add(operand);
        continue;
      }
      Expr.Read standIn =
          standIn(
              code,
              slots.isEmpty() ? "owner" : Types.isDict(container) ? "key" : "index",
              operand.type());
      slots.add(
          standIn
              .variable()
              .setByReference(slots.isEmpty() && !code.users().isShared(container.withoutNull())));
      standIns.add(standIn);
      given.add(operand);
    }
    Expr read = code.site().typed(place.read(code, standIns));
    if (read.type() == Types.VOID || !isWritable(place, container.withoutNull(), read)) {
      return code.site().typed(target);
    }
    Expr.Read incoming = standIn(code, "value", read.type());
    Expr write = code.site().typed(place.write(code, standIns, incoming));
    return new Expr.Place(
        target.span(), new Accessor(slots, read, incoming.variable(), write), given, read.type());
  }

  private static boolean isWritable(Place place, Type container, Expr read) {
    if (container instanceof Type.User || read instanceof Expr.Field) {
      return read instanceof Expr.Field;
    } else if (place instanceof Member member) {
      return Types.isTuple(container) && Tuples.indexOf(container, member.name()) >= 0;
    }
    return Types.isList(container)
        || Types.isDict(container)
        || Types.isTuple(container)
        || container.equals(Types.STRING);
  }

  private static Expr.Read standIn(ExprBuilder code, String name, Type type) {
    return (Expr.Read)
        code.site().typed(Exprs.read(code.span(), Variable.declared(code.span(), name, type)));
  }
}
