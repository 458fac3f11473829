package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.dialect.lodge.idioms.LodgeIdioms;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.runtime.lodge.Checked;
import dev.loopwright.source.Rejection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What Lodge converts without being asked. */
public final class LodgeTypeRules implements TypeRules, Idioms.Provider {
  /** The Java methods behind {@code **} and {@code /^}. */
  private static final Set<String> POWERS = Set.of("power", "pow", "root", "sqrt");

  private final Classes classes;
  private final Supplier<@Nullable Program> revision;

  public LodgeTypeRules(Classes classes, Supplier<@Nullable Program> revision) {
    this.classes = classes;
    this.revision = revision;
  }

  @Override
  public @Nullable Program revise() {
    return revision.get();
  }

  @Override
  public @Nullable Type join(Type left, Type right) {
    if (classes.fits(right, left)) {
      return left;
    }
    return classes.fits(left, right)
        ? right
        : classes.usesBraces() ? Types.union(List.of(left, right)) : null;
  }

  @Override
  public String describe(Type type) {
    return TypeNames.of(type, classes.syntax());
  }

  @Override
  public Type fallback() {
    return Type.DYNAMIC;
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    Type from = value.type();
    NumberType source = NumberType.of(from);
    NumberType number = NumberType.of(target);
    if (from instanceof Type.Parameter parameter
        && !Types.members(target).contains(from)
        && classes.fits(from, target)) {
      return site.convert(Unions.narrow(value, parameter.bound()), target);
    } else if (source != null && number != null) {
      if (accepts(number, value) || isArithmeticWithin(number, value)) {
        return number.from(source, value);
      }
      boolean isQuotient =
          value instanceof Expr.Binary binary
              && binary.operator() == Operator.DIVIDE
              && !source.isWhole()
              && number.isWhole();
      throw refusal(
          value,
          target,
          isQuotient
              ? "`/` gives a Float, and `//` a whole number"
              : "it may not fit; convert it with `"
                  + (classes.usesBraces() ? "->" : ":")
                  + describe(target)
                  + "`");
    } else if (Kind.UNION.has(target) && !Kind.UNION.has(from)) {
      Type member = memberFor(site, value, target);
      return member == null ? null : Exprs.cast(site.convert(value, member), target);
    } else if (Kind.FUNCTION.has(from)
        && Kind.FUNCTION.has(target)
        && (from instanceof Type.Alias || target instanceof Type.Alias)) {
      return FunctionValues.convert(site, value, target);
    } else if (Sequences.isAdapted(from, target)) {
      return Iteration.adapted(site, value, target, classes);
    } else if (needsSizeCheck(from, target)) {
      Expr size = Exprs.literal(value.span(), Types.size(target));
      return Exprs.cast(
          Exprs.callStatic(value.span(), Checked.class, "sized", value, size), target);
    } else if (!classes.fits(from, target)) {
      classes.shareIfThatHelps(from, target);
      explainRefusal(value, target);
      return null;
    } else if (target instanceof Type.Callable) {
      return null;
    } else if (Kind.UNION.has(from) && !keepsItsValue(from, target)) {
      Rule convertMember = inner -> inner.convert(inner.operand(0), target);
      Rule each = inner -> Unions.dispatch(inner, ":=", convertMember, true);
      return Exprs.operation(value.span(), ":=", each, value);
    } else if (target.equals(Type.DYNAMIC)) {
      Texts.requirePrintable(value);
    } else if (Kind.TUPLE.has(from)) {
      return Exprs.operation(value.span(), ":=", inner -> Tuples.convert(inner, target), value);
    }
    return from.lineage().contains(target)
            || (Kind.ITERABLE.has(target) && from.parts().equals(target.parts()))
        ? Exprs.cast(value, target)
        : Unions.narrow(value, target);
  }

  /** Refuses the value with a reason, where there is more to say than the two types. */
  private void explainRefusal(Expr value, Type target) {
    ClassInfo candidate = classes.find(value.type());
    ClassInfo wanted = classes.find(target);
    String reason = null;
    if (candidate != null && wanted != null) {
      reason = classes.misfit(candidate, wanted);
    } else if (Kind.UNION.has(value)
        && Types.members(value.type()).stream().anyMatch(member -> classes.fits(member, target))) {
      reason = "use `swype` to find out which of these types it is";
    } else if (value.type() == Types.NONE) {
      reason = "only a union such as `(" + describe(target) + " | None)` can hold None";
    } else if (wanted != null && wanted.isInterface()) {
      reason = "only the objects of a class fit an interface";
    } else if (Kind.LIST.has(value) && Kind.LIST.has(target)) {
      reason = "the element types must be the same, so declare the list as " + describe(target);
    }
    if (reason != null) {
      throw refusal(value, target, reason);
    }
  }

  private Rejection refusal(Expr value, Type target, String reason) {
    return new Rejection(
        value.span(), Message.MISFIT, describe(target), describe(value.type()), reason);
  }

  private static boolean needsSizeCheck(Type from, Type target) {
    return Kind.ARRAY.has(from)
        && Kind.ARRAY.has(target)
        && from.parts().equals(target.parts())
        && Types.size(from) == Types.ANY_SIZE;
  }

  private @Nullable Type memberFor(Site site, Expr value, Type union) {
    if (Types.members(union).contains(value.type())) {
      return value.type();
    }
    NumberType source = NumberType.of(value.type());
    for (Type member : Types.members(union)) {
      // A whole number stays whole if it can.
      boolean losesKind =
          source != null
              && source.isWhole()
              && (member == Types.DOUBLE || member == Type.Primitive.FLOAT);
      if (!losesKind && classes.fits(value.type(), member)) {
        return member;
      }
    }
    for (Type member : Types.members(union)) {
      if (member != Types.NONE && site.converts(value, member)) {
        return member;
      }
    }
    return null;
  }

  /** Whether each member of the union is the same Java object in the target. */
  private static boolean keepsItsValue(Type union, Type target) {
    return target.equals(Type.DYNAMIC)
        || Types.members(union).stream()
            .allMatch(member -> Kind.CLASS.has(member) || Types.members(target).contains(member));
  }

  private static boolean accepts(NumberType target, Expr value) {
    NumberType source = NumberType.of(value.type());
    return source != null && (source.widensTo(target) || target.holdsConstant(value));
  }

  /**
   * Arithmetic is done in a wider type, as in C. Its result may go back to a type that is as wide
   * as all its operands: {@code b := b + 1} is right for a byte.
   */
  private static boolean isArithmeticWithin(NumberType target, Expr value) {
    NumberType result = NumberType.of(value.type());
    if (result == null || (target.isWhole() && !result.isWhole())) {
      return false;
    } else if (Constants.valueOf(value) != null) {
      return false;
    } else if (value instanceof Expr.LibraryCall call && POWERS.contains(call.name())) {
      return call.arguments().stream().allMatch(operand -> isOperandWithin(target, operand));
    } else if (value instanceof Expr.Binary binary) {
      return isOperandWithin(target, binary.left()) && isOperandWithin(target, binary.right());
    }
    return value instanceof Expr.Unary unary && isOperandWithin(target, unary.operand());
  }

  private static boolean isOperandWithin(NumberType target, Expr operand) {
    NumberType own = NumberType.of(operand.type());
    if (own == null) {
      return false;
    } else if (target == NumberType.FLOAT && operand instanceof Expr.Cast cast) {
      return isOperandWithin(target, cast.operand());
    }
    return accepts(target == NumberType.CHAR ? NumberType.USHORT : target, operand)
        || (own.isWhole() && own.bits() <= target.bits())
        || isArithmeticWithin(target, operand);
  }

  @Override
  public Idioms idioms() {
    return new LodgeIdioms();
  }
}
