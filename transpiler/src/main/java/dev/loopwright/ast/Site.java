package dev.loopwright.ast;

import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Rule} can ask of inference at the place where it is applied.
 *
 * <p>The methods that return a typed expression never return an unknown type: they abandon the rule
 * by an exception, and it runs again when more is known. They abandon it too if the expression
 * jumps away, and then the whole operation does. So an operand that may be skipped, as after `and`,
 * goes into the result {@link #untyped}, or is asked for with {@link #branch}.
 */
public interface Site {
  Span span();

  int operandCount();

  /** The operand, typed. */
  Expr operand(int index);

  /** The operand, typed with a hint that its own rule sees as {@link #expected}. */
  Expr operand(int index, @Nullable Type expected);

  /** The operand as the front end wrote it. */
  Expr untyped(int index);

  /** The operands from this one on, as the front end wrote them. */
  default List<Expr> untypedFrom(int first) {
    return IntStream.range(first, operandCount()).mapToObj(this::untyped).toList();
  }

  /** The operand, typed with this type as its hint and converted to it. */
  default Expr operandAs(int index, Type type) {
    return convert(operand(index, type), type);
  }

  default Type type(int index) {
    return operand(index).type();
  }

  default List<Expr> operands() {
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < operandCount(); i++) {
      operands.add(operand(i));
    }
    return operands;
  }

  /** The type that the result will be converted to, if that is declared. */
  @Nullable Type expected();

  /** Whether the result is thrown away, as in a statement. */
  boolean isUnused();

  /** The expression as an operation that has no value, whatever Java's has. */
  default Expr forEffect(Expr effect) {
    return isUnused() ? effect : Exprs.statement(Stmt.evaluate(effect));
  }

  /** Any expression, typed. */
  Expr typed(Expr expr);

  /** Like {@link #typed}, but the result may have the type {@link Type.Special#NEVER}. */
  Expr branch(Expr expr);

  /**
   * The value converted as by an assignment. An {@link Type.Open} target grows to hold it. Open
   * parts of a value converted to {@link Type#DYNAMIC} become dynamic, since anything may now be
   * stored there; passing it to a library method's {@code Object} parameter does not have that
   * effect.
   */
  Expr convert(Expr value, Type target);

  /** Whether {@link #convert} would succeed. */
  boolean converts(Expr value, Type target);

  /** The narrowest type that holds both, or null. */
  @Nullable Type join(Type left, Type right);

  /** The open type that belongs to this place and purpose, the same each time the rule runs. */
  Type open(String purpose);

  /** The open type for this purpose that all places in the program share. */
  Type sharedOpen(String purpose);

  /** The type seen as one of its library supertypes, such as {@code Iterable}, or null. */
  Type.@Nullable Library viewAs(Type type, Class<?> supertype);

  /**
   * An expression for the value that may be used several times. Unless the value is a literal or
   * simply names something, it is first stored under the given name, before the rest of the result.
   */
  Expr once(Expr value, String name);

  String describe(Type type);

  /** An error at this place, to throw. */
  Rejection reject(MessageKind kind, Object... arguments);

  /** The error, to throw, that this operation does not apply to operands of these types. */
  RuntimeException mismatch();

  void report(Problem problem);

  default void warn(MessageKind kind, Object... arguments) {
    report(Problem.warning(span(), kind, arguments));
  }
}
