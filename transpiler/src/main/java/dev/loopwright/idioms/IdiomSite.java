package dev.loopwright.idioms;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One library call, where the containers among its operands and its result may have other classes
 * than it was written for.
 *
 * @param call the call as it was
 * @param operands its receiver and arguments as they are now
 * @param type the type that the result must have
 */
public record IdiomSite(Expr.LibraryCall call, List<Expr> operands, Type type, Facts facts) {
  /** What the pass knows about the call. */
  public interface Facts {
    Purpose purpose();

    /** Whether it is in a loop or a function, where it may run many times. */
    boolean isRepeated();

    /** Whether it may run many times on one object. Only speed depends on the answer. */
    boolean isRepeatedOnReceiver();

    /** Whether the program has a handler, which could tell one exception from another. */
    boolean catches();

    /** Whether the container that the call returns may ever be changed. */
    boolean resultChanges();

    boolean isUnused();

    /** Whether nothing depends on the order of the result's elements. */
    boolean orderIsIgnored();

    Interval bounds(int operand);

    /**
     * Whether an expression, or the function that it is, does nothing but read and perhaps fail.
     */
    boolean isPure(Expr expr);
  }

  public Span span() {
    return call.span();
  }

  public String name() {
    return call.name();
  }

  public int count() {
    return operands.size();
  }

  public Expr operand(int index) {
    return operands.get(index);
  }

  /** The type that an operand had. */
  public Type formerType(int index) {
    return Typed.operandsOf(call).get(index).type().underlying();
  }

  /** Whether it calls a static method or the constructor of this class. */
  public boolean isOf(Class<?> owner) {
    return call.owner() == owner;
  }

  /** Whether an idiom may be used that reads better and takes longer. */
  public boolean mayBeSlower() {
    return facts.purpose() == Purpose.SINGLE_FILE
        || (facts.purpose() == Purpose.LIBRARY && !facts.isRepeated());
  }

  /**
   * Whether an idiom may be used that fails just when the call does, but with another exception.
   */
  public boolean mayFailDifferently() {
    return facts.purpose() == Purpose.SINGLE_FILE && !facts.catches();
  }

  /** An integer operand, or 0 where that is negative. */
  public Expr natural(int index) {
    return facts.bounds(index).isNeverNegative()
        ? operand(index)
        : Jdk.call(span(), Math.class, "max", Type.Primitive.INT, operand(index), literal(0));
  }

  public Expr literal(Object value) {
    return Exprs.literal(span(), value);
  }

  /** Uses a value several times, under a name of its own unless it is simple. */
  public Expr let(Expr value, String name, UnaryOperator<Expr> use) {
    if (value.isSimple()) {
      return use.apply(value);
    }
    Variable variable = Variable.declared(span(), name, value.type());
    return Typed.sequence(
        List.of(new Stmt.Declare(span(), variable, value)),
        use.apply(Typed.read(span(), variable)));
  }
}
