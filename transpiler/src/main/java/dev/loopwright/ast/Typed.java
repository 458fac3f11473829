package dev.loopwright.ast;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;

import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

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

  /** Whether two expressions name the same thing, and do nothing else. */
  public static boolean same(Expr one, Expr other) {
    boolean sameNode;
    if (one instanceof Expr.Read first && other instanceof Expr.Read second) {
      sameNode = first.variable() == second.variable();
    } else if (one instanceof Expr.Literal first && other instanceof Expr.Literal second) {
      sameNode = Objects.equals(first.value(), second.value());
    } else if (one instanceof Expr.Field first && other instanceof Expr.Field second) {
      sameNode = first.field() == second.field();
    } else if (one instanceof Expr.LibraryField first
        && other instanceof Expr.LibraryField second) {
      sameNode = first.name().equals(second.name()) && first.owner() == second.owner();
    } else if (one instanceof Expr.Binary first && other instanceof Expr.Binary second) {
      sameNode = first.operator() == second.operator();
    } else {
      sameNode =
          one.getClass() == other.getClass()
              && (one instanceof Expr.This || one instanceof Expr.Element);
    }
    if (!sameNode) {
      return false;
    }
    List<Expr> left = operandsOf(one);
    List<Expr> right = operandsOf(other);
    for (int i = 0; i < left.size(); i++) {
      if (!same(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The same node, with another type. */
  public static Expr withType(Expr expr, Type type) {
    Span span = expr.span();
    if (expr instanceof Expr.Read read) {
      return new Expr.Read(span, read.variable(), type);
    } else if (expr instanceof Expr.Field field) {
      return new Expr.Field(span, field.receiver(), field.field(), type);
    } else if (expr instanceof Expr.Element element) {
      return new Expr.Element(span, element.array(), element.index(), type);
    } else if (expr instanceof Expr.Literal literal) {
      return new Expr.Literal(span, literal.value(), false, type);
    } else if (expr instanceof Expr.Assign assign) {
      return new Expr.Assign(span, assign.place(), assign.value(), type);
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(span, call.function(), call.receiver(), call.arguments(), type);
    } else if (expr instanceof Expr.Invoke call) {
      return new Expr.Invoke(span, call.callee(), call.arguments(), type);
    } else if (expr instanceof Expr.Conditional choice) {
      return new Expr.Conditional(
          span, choice.condition(), choice.then(), choice.otherwise(), type);
    } else if (expr instanceof Expr.Sequence sequence) {
      return new Expr.Sequence(span, sequence.statements(), sequence.value(), type);
    } else if (expr instanceof Expr.LoopState state) {
      return new Expr.LoopState(span, state.loop(), state.query(), type);
    }
    return cast(expr instanceof Expr.Cast cast ? cast.operand() : expr, type);
  }
}
