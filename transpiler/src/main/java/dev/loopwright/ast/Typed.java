package dev.loopwright.ast;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;

import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Makes nodes that already have their types, for the passes after inference. */
public final class Typed {
  private Typed() {}

  public static Expr read(Span span, Variable variable) {
    return new Expr.Read(span, variable, variable.type());
  }

  public static Stmt assign(Expr place, Expr value) {
    return Stmt.evaluate(new Expr.Assign(value.span(), place, value, place.type()));
  }

  public static Stmt assign(Variable variable, Expr value) {
    return assign(read(value.span(), variable), value);
  }

  /** {@code place + amount}, in the type of the place. */
  public static Expr plus(Expr place, Expr amount) {
    return cast(binary(Operator.ADD, place, amount), place.type());
  }

  /** An operator on primitives. */
  public static Expr binary(Operator operator, Expr left, Expr right) {
    Type type = BOOLEAN;
    if (!operator.isEquality() && !operator.isOrdering() && !operator.shortCircuits()) {
      type = primitiveOf(left).promote(primitiveOf(right));
    }
    return new Expr.Binary(left.span(), operator, left, right, type);
  }

  public static Primitive primitiveOf(Expr expr) {
    return (Primitive) expr.type().underlying();
  }

  public static Expr not(Expr condition) {
    return new Expr.Unary(condition.span(), Operator.NOT, condition, BOOLEAN);
  }

  public static Expr cast(Expr value, Type target) {
    if (value.type().equals(target)) {
      return value;
    }
    if (value instanceof Expr.Literal literal
        && literal.value() instanceof Number number
        && target.representation() instanceof Primitive primitive) {
      return new Expr.Literal(value.span(), Constants.convert(number, primitive), false, target);
    }
    return new Expr.Cast(value.span(), value, target, target);
  }

  public static Expr callMethod(Expr receiver, String name, Type result, Expr... arguments) {
    return new Expr.LibraryCall(
        receiver.span(), null, receiver, name, List.of(), List.of(arguments), null, result);
  }

  /** A static method or constructor whose arguments have exactly the types that it takes. */
  public static Expr callStatic(
      Span span, Class<?> owner, String name, Type result, Expr... arguments) {
    return new Expr.LibraryCall(
        span, owner, null, name, List.of(), List.of(arguments), null, result);
  }

  public static Expr sequence(List<Stmt> statements, Expr value) {
    return new Expr.Sequence(value.span(), statements, value, value.type());
  }

  /** The same statements, with others in front. */
  public static Stmt.Block prepend(List<Stmt> first, Stmt.Block block) {
    if (first.isEmpty()) {
      return block;
    }
    List<Stmt> statements = new ArrayList<>(block.statements());
    int opening = !statements.isEmpty() && opensConstructor(statements.get(0)) ? 1 : 0;
    statements.addAll(opening, first);
    return block.with(statements);
  }

  /** Whether it is {@code this(...)} or {@code super(...)}, which Java wants first. */
  public static boolean opensConstructor(Stmt stmt) {
    return stmt instanceof Stmt.Evaluate evaluate
        && ((evaluate.expr() instanceof Expr.Call call
                && call.function().is(Function.Trait.CONSTRUCTOR)
                && call.receiver() != null)
            || (evaluate.expr() instanceof Expr.LibraryCall library
                && library.name().equals(Expr.LibraryCall.NEW)
                && library.receiver() != null));
  }

  /** The expressions directly inside one, in the order in which they are evaluated. */
  public static List<Expr> operandsOf(Expr expr) {
    List<Expr> operands = new ArrayList<>();
    if (!(expr instanceof Expr.Lambda)) {
      new TreeScanner() {
        void children() {
          super.expr(expr);
        }

        @Override
        public void expr(Expr operand) {
          operands.add(operand);
        }
      }.children();
    }
    return operands;
  }

  /** The expression with other operands; see {@link #operandsOf}. */
  public static Expr withOperands(Expr expr, List<Expr> operands) {
    Iterator<Expr> next = operands.iterator();
    return expr.map(
        new Rewriter() {
          @Override
          public Expr expr(Expr operand) {
            return next.next();
          }
        });
  }
}
