package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Recursion;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.lodge.Values;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds out at run time which member of a union a value is. */
public final class Unions {
  private Unions() {}

  /** A value as a type that it is known to have. */
  public static Expr narrow(Expr value, Type type) {
    if (type == Types.NONE) {
      return Exprs.nullValue(value.span());
    }
    boolean needsNoCheck =
        Types.isReifiable(type)
            || value.type().underlying().equals(type.underlying())
            || value.type() == Types.NONE;
    if (needsNoCheck) {
      return Exprs.cast(value, type);
    }
    return Exprs.callStatic(value.span(), Values.class, "narrow", value).withTypeArguments(type);
  }

  /** Whether a value that is not None can only be of this type. */
  public static boolean isOnlyChoice(Type subject, Type member) {
    return Types.members(subject).stream()
        .allMatch(other -> other == Types.NONE || other.equals(member));
  }

  /** The test of whether the subject has this type. */
  public static Expr test(Span span, Expr subject, Type type, List<Type> alsoAccepted) {
    if (subject.type().equals(type)) {
      return Exprs.literal(span, true);
    } else if (type == Types.NONE || isOnlyChoice(subject.type(), type)) {
      Operator operator = type == Types.NONE ? Operator.EQUAL : Operator.NOT_EQUAL;
      return Exprs.binary(span, operator, subject, Exprs.nullValue(span));
    }
    requireDistinct(span, subject.type(), type, alsoAccepted);
    return Exprs.instanceOf(span, subject, erasure(type), null);
  }

  /** Refuses a test that would also let another of the subject's types through. */
  private static void requireDistinct(Span span, Type subject, Type type, List<Type> accepted) {
    for (Type other : Types.members(subject)) {
      if (!other.equals(type) && !accepted.contains(other) && isConfusedWith(type, other)) {
        throw new Rejection(
            span, Message.INDISTINCT_UNION, TypeNames.of(type), TypeNames.of(other));
      }
    }
  }

  private static boolean isConfusedWith(Type tested, Type other) {
    if (other.equals(Type.DYNAMIC)) {
      return !tested.equals(Types.ANY_LIST)
          && (!Types.isReifiable(tested) || Types.mentions(tested, Unions::isUnsigned));
    }
    Type erased = erasure(tested);
    return Kind.FUNCTION.has(tested)
        || erased.equals(erasure(other))
        || (erased.is(List.class) && Kind.LIST.has(other))
        || (Kind.ARRAY.has(tested) && Kind.ARRAY.has(other) && !isPrimitiveArray(tested));
  }

  private static boolean isUnsigned(Type type) {
    return Kind.NUMBER.has(type) && type instanceof Type.Alias;
  }

  private static boolean isPrimitiveArray(Type array) {
    return Types.element(array).representation() instanceof Type.Primitive;
  }

  private static Type erasure(Type type) {
    Type kept = type.representation();
    if (kept instanceof Type.Array array) {
      return new Type.Array(erasure(array.element()));
    }
    return kept instanceof Type.Library library ? Type.of(library.javaClass()) : kept;
  }

  /**
   * Applies a rule to whichever member the first operand turns out to be. So a union has the
   * operations that all its members have, and their results make a union in turn.
   */
  static Expr dispatch(Site site, String name, Rule rule, boolean allowsNone) {
    Span span = site.span();
    List<Type> members = Types.members(site.type(0));
    if (!allowsNone && members.contains(Types.NONE)) {
      throw mayBeNone(site, site.operand(0));
    }
    Expr subject = site.typed(site.once(site.operand(0), "subject"));
    List<Expr> branches = new ArrayList<>();
    for (Type member : members) {
      List<Expr> operands = Operands.prepend(narrow(subject, member), site.untypedFrom(1));
      branches.add(site.typed(Exprs.operation(span, name, rule, operands)));
    }
    List<Type> results = branches.stream().map(Expr::type).toList();
    boolean isStatement = site.isUnused() || results.contains(Types.NOTHING);
    Type result = isStatement ? Types.NOTHING : Types.union(results);
    Expr chain = null;
    for (int index = members.size() - 1; index >= 0; index--) {
      Expr branch = isStatement ? branches.get(index) : site.convert(branches.get(index), result);
      if (chain == null) {
        chain = branch;
      } else if (isStatement) {
        Stmt.Block then = Stmt.block(span, Stmt.evaluate(branch));
        Stmt.Block otherwise = Stmt.block(span, Stmt.evaluate(chain));
        Expr test = test(span, subject, members.get(index), List.of());
        chain = Exprs.statement(new Stmt.If(span, test, then, otherwise));
      } else {
        chain =
            Exprs.conditional(
                span, test(span, subject, members.get(index), List.of()), branch, chain);
      }
    }
    return Objects.requireNonNull(chain);
  }

  /** The rule, extended to a first operand that is a union. */
  public static Rule distribute(String name, Rule rule) {
    return site ->
        Kind.UNION.has(site.type(0)) ? dispatch(site, name, rule, false) : rule.apply(site);
  }

  static Rejection mayBeNone(Site site, Expr value) {
    return new Rejection(value.span(), Message.MAY_BE_NONE, site.describe(value.type()));
  }

  /**
   * The operand, as what is known of it if its type is a type parameter, or a recursive type of one
   * member.
   */
  static Expr bounded(Site site, Expr operand) {
    Type bound = Types.bound(Operands.requireValue(operand).type());
    if (Recursion.of(bound) != null && Types.members(bound).size() == 1) {
      bound = Types.members(bound).get(0);
    }
    return bound.equals(operand.type()) || bound.equals(Type.DYNAMIC)
        ? operand
        : site.typed(narrow(operand, bound));
  }
}
