package dev.loopwright.java;

import static dev.loopwright.ast.Type.Primitive.INT;
import static dev.loopwright.ast.Type.Primitive.LONG;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.types.Supertypes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Leaves exactly the casts, literal suffixes and type arguments that Java needs in order to read
 * the tree as it is meant. The writers then print every one that is left.
 */
final class SettleCasts extends Rewriter {
  /** What Java does to a value in a place without being asked. */
  enum Context {
    /** Widens and boxes it, narrows a constant, and infers from the target. */
    ASSIGNED,
    /** Widens and boxes it, and infers from the target. */
    PASSED,
    /** Takes a subtype or a box in its place, and infers from the target, but widens no number. */
    STORED,
    /** Takes a subtype or a box in its place, and no more. */
    OPERAND,
    /** Nothing: its type must be exact. */
    EXACT;

    boolean widens() {
      return this == ASSIGNED || this == PASSED;
    }

    boolean hasTarget() {
      return widens() || this == STORED;
    }
  }

  final Boxing boxing;
  final TypeNames types;
  final NameMembers members;
  private final CallCasts calls = new CallCasts(this);
  private final OperatorCasts operators = new OperatorCasts(this);
  private Context returning = Context.ASSIGNED;

  SettleCasts(TypeNames types, NameMembers members) {
    this.types = types;
    this.boxing = new Boxing(types);
    this.members = members;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Span span = stmt.span();
    if (stmt instanceof Stmt.Declare declare && declare.value() != null) {
      return new Stmt.Declare(
          span, declare.variable(), assigned(declare.value(), declare.variable().type()));
    }
    if (stmt instanceof Stmt.Return leave && leave.value() != null) {
      return new Stmt.Return(span, settle(leave.value(), returning));
    }
    if (stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.LibraryCall call) {
      return new Stmt.Evaluate(span, settle(call, Context.OPERAND));
    }
    return stmt.map(this);
  }

  void function(Function function) {
    for (int i = 0; i < function.parameters().size(); i++) {
      if (Boxing.boxesParameter(function, i)) {
        boxing.markBoxed(function.parameters().get(i));
      }
    }
    returning = Boxing.boxesResult(function) ? Context.STORED : Context.ASSIGNED;
    function.setBody(block(function.body()));
  }

  Stmt.Declare field(Stmt.Declare field) {
    return (Stmt.Declare) stmt(field);
  }

  @Override
  public Expr expr(Expr expr) {
    return settle(expr, Context.OPERAND);
  }

  private Expr assigned(Expr value, Type place) {
    return settle(
        value, place.representation() instanceof Primitive ? Context.ASSIGNED : Context.STORED);
  }

  Expr settle(Expr expr, Context context) {
    if (expr instanceof Expr.Cast cast) {
      return cast(cast, context);
    } else if (expr instanceof Expr.Literal literal) {
      return literal(literal, context);
    } else if (expr instanceof Expr.Binary binary) {
      return operators.binary(binary);
    } else if (expr instanceof Expr.Conditional choice) {
      return operators.conditional(choice, context);
    } else if (expr instanceof Expr.Assign assign) {
      return assignment(assign);
    } else if (expr instanceof Expr.LibraryCall call) {
      return calls.library(call, context);
    } else if (expr instanceof Expr.Call call) {
      return calls.own(call, context);
    } else if (expr instanceof Expr.Invoke invoke) {
      return calls.invoke(invoke);
    } else if (expr instanceof Expr.Lambda lambda) {
      return functionValue(lambda, context);
    } else if (expr instanceof Expr.NewArray array) {
      List<Expr> operands = new ArrayList<>();
      Type element = array.sized() ? INT : array.arrayType().element().current();
      array.operands().forEach(operand -> operands.add(assigned(operand, element)));
      return Typed.withOperands(expr, operands);
    } else if (expr instanceof Expr.InstanceOf test) {
      return instanceOf(test);
    } else if (expr instanceof Expr.Field field) {
      return Typed.withOperands(expr, List.of(settle(field.receiver(), Context.EXACT)));
    }
    return expr.map(this);
  }

  private Expr assignment(Expr.Assign assign) {
    Expr place = place(assign.place());
    Expr value =
        boxing.isBoxed(place)
            ? settle(assign.value(), Context.STORED)
            : assigned(assign.value(), place.type());
    return new Expr.Assign(assign.span(), place, value, assign.type());
  }

  private Expr functionValue(Expr.Lambda lambda, Context context) {
    FunctionShape shape = types.shapeOf(lambda.type());
    Context result = shape.boxesResult() ? Context.STORED : Context.ASSIGNED;
    Expr settled = lambda(lambda, index -> shape.boxesParameters(), result);
    return context.hasTarget() ? settled : forced(settled, lambda.type());
  }

  Expr lambda(Expr.Lambda lambda, IntPredicate isBoxed, Context result) {
    for (int i = 0; i < lambda.parameters().size(); i++) {
      if (isBoxed.test(i)) {
        boxing.markBoxed(lambda.parameters().get(i));
      }
    }
    Context outer = returning;
    returning = result;
    Expr settled = lambda.map(this);
    returning = outer;
    return settled;
  }

  private Expr instanceOf(Expr.InstanceOf test) {
    if (test.binding() != null) {
      boxing.markBoxed(test.binding());
    }
    Expr operand = expr(test.operand());
    boolean narrows =
        isObject(operand.type())
            || (isSubtype(test.tested(), operand.type())
                && !isSubtype(operand.type(), test.tested()));
    return Typed.withOperands(test, List.of(narrows ? operand : forced(operand, Type.DYNAMIC)));
  }

  private static Expr literal(Expr.Literal literal, Context context) {
    Type type = literal.type().representation();
    if (literal.value() == null) {
      return context == Context.EXACT && type != Type.Special.NULL
          ? forced(literal, literal.type())
          : literal;
    }
    boolean small = type == Primitive.BYTE || type == Primitive.SHORT;
    return (small && context == Context.ASSIGNED) || (type == LONG && context.widens())
        ? asInt(literal)
        : literal;
  }

  /** The literal without its suffix or cast, if it has the same value as an {@code int}. */
  static Expr asInt(Expr.Literal literal) {
    return literal.value() instanceof Number number
            && number.longValue() == number.intValue()
            && !(literal.hexadecimal() && number.longValue() < 0 && number instanceof Long)
        ? new Expr.Literal(literal.span(), number.intValue(), literal.hexadecimal(), INT)
        : literal;
  }

  private Expr cast(Expr.Cast cast, Context context) {
    Expr operand = cast.operand();
    Type to = cast.type();
    Primitive source = Boxing.primitiveOf(operand.type());
    Primitive target = Boxing.primitiveOf(to);
    boolean toBox = !(to.representation() instanceof Primitive);
    if (source != null && target != null && source != target) {
      return toBox
          ? settle(forced(forced(operand, target), to), context)
          : number(cast, source, target, context);
    }
    if (source != null && source == target) {
      boolean boxes = toBox && context == Context.EXACT;
      Expr settled = settle(operand, toBox && context.widens() ? Context.STORED : context);
      return boxes && !boxing.isBoxed(settled) ? forced(settled, to) : settled;
    }
    if (types.of(operand.type()).equals(types.of(to))) {
      return settle(operand, context);
    }
    if (operand.type() == Type.Special.NULL && operand instanceof Expr.Literal) {
      return settle(new Expr.Literal(cast.span(), null, false, to), context);
    }
    Expr settled = settle(operand, Context.OPERAND);
    if (toBox && isSubtype(operand.type(), to)) {
      boolean hidden = operand instanceof Expr.LibraryCall && context.hasTarget() && !isObject(to);
      return context == Context.EXACT
          ? forced(settled, to)
          : hidden ? settle(operand, Context.STORED) : settled;
    }
    // Java refuses a cast between types that it can tell apart, even one that is never reached.
    return forced(
        isObject(settled.type()) || isSubtype(to, settled.type())
            ? settled
            : forced(settled, Type.DYNAMIC),
        to);
  }

  private Expr number(Expr.Cast cast, Primitive source, Primitive target, Context context) {
    Expr settled = settle(cast.operand(), Context.OPERAND);
    if (context.widens() && source.widensTo(target)) {
      return settled;
    }
    Long constant = Constants.wholeValueOf(settled);
    boolean narrowable = source.widensTo(INT) && target.widensTo(INT) && constant != null;
    if (context == Context.ASSIGNED
        && narrowable
        && Objects.equals(constant, Constants.wholeValueOf(cast))) {
      return settled;
    }
    return forced(
        boxing.isBoxed(settled) && !source.widensTo(target) ? forced(settled, source) : settled,
        cast.type());
  }

  static Expr forced(Expr value, Type type) {
    return new Expr.Cast(value.span(), value, type, type);
  }

  boolean isObject(Type type) {
    return Boxing.primitiveOf(type) == null && types.of(type).equals(ClassName.OBJECT);
  }

  boolean isSubtype(Type narrow, Type wide) {
    Type target = wide.underlying();
    if (isObject(wide) || types.of(narrow).equals(types.of(wide))) {
      return true;
    }
    if (target instanceof Type.Library library) {
      Type view = Supertypes.viewAs(narrow, library.javaClass());
      return view != null
          && (library.arguments().isEmpty() || types.of(view).equals(types.of(target)));
    }
    return narrow.underlying().lineage().contains(target);
  }
}
