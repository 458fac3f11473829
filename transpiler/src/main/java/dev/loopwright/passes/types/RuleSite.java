package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One application of a dialect's rule. */
final class RuleSite implements Site {
  private final Typing typing;
  private final Span span;
  private final String name;
  private final List<Expr> operands;
  private final @Nullable Type expected;
  private final boolean unused;
  private final Map<Integer, Expr> typedOperands = new TreeMap<>();

  /** Those, and the operands whose values are thrown away. */
  private final Map<Integer, Expr> evaluated = new HashMap<>();

  private final List<Stmt> stored = new ArrayList<>();

  RuleSite(
      Typing typing,
      Span span,
      String name,
      List<Expr> operands,
      @Nullable Type expected,
      boolean unused) {
    this.typing = typing;
    this.span = span;
    this.name = name;
    this.operands = operands;
    this.expected = expected;
    this.unused = unused;
  }

  Expr expand(Rule rule) {
    for (int i = 0; i < operands.size(); i++) {
      typing.exprs.claim(operands.get(i), this, i);
    }
    try {
      return OperandOrder.kept(finish(rule.apply(this)), span, operands, evaluated);
    } catch (Interruption.Jump jump) {
      List<Expr> before = new ArrayList<>();
      for (Expr operand : typedOperands.values()) {
        if (operand.type() == Type.Special.NEVER) {
          break;
        }
        before.add(operand);
      }
      return jump.after(before).remainder();
    } catch (Interruption.Mismatch mismatch) {
      throw mismatch.isExplained() ? mismatch : mismatch();
    } finally {
      for (Expr operand : operands) {
        typing.exprs.release(operand, this);
      }
    }
  }

  /** Types what a rule returned, and puts what it stored in front. */
  Expr finish(Expr result) {
    Expr typed = typing.exprs.type(result, expected, unused);
    return stored.isEmpty()
        ? typed
        : new Expr.Sequence(span, List.copyOf(stored), typed, typed.type());
  }

  List<Stmt> stored() {
    return stored;
  }

  /** Types an operand once, however often the rule and its result ask, so nesting stays cheap. */
  Expr typeOperand(int index, @Nullable Type hint, boolean discarded) {
    Expr operand = operands.get(index);
    Expr typed = typedOperands.get(index);
    if (typed == null || (operand instanceof Expr.Lambda && hint != null)) {
      try {
        typed = typing.exprs.typeAfresh(operand, hint, discarded);
      } catch (Interruption.Mismatch inOperand) {
        throw inOperand.rejection();
      }
      if (!discarded) {
        typedOperands.put(index, typed);
      }
      evaluated.put(index, typed);
    }
    return typed;
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public int operandCount() {
    return operands.size();
  }

  @Override
  public Expr operand(int index) {
    return operand(index, null);
  }

  @Override
  public Expr operand(int index, @Nullable Type hint) {
    if (index >= operands.size()) {
      throw mismatch();
    }
    return ExprTyper.arriving(typeOperand(index, hint, false));
  }

  @Override
  public Expr untyped(int index) {
    return operands.get(index);
  }

  @Override
  public @Nullable Type expected() {
    return expected;
  }

  @Override
  public boolean isUnused() {
    return unused;
  }

  @Override
  public Expr typed(Expr expr) {
    return typing.exprs.value(expr);
  }

  @Override
  public Expr branch(Expr expr) {
    return typing.exprs.type(expr, null, false);
  }

  @Override
  public Expr convert(Expr value, Type target) {
    return typing.exprs.as(value, target);
  }

  @Override
  public boolean converts(Expr value, Type target) {
    return typing.conversions.converts(typed(value), target);
  }

  @Override
  public @Nullable Type join(Type left, Type right) {
    return typing.lattice.join(Lattice.settled(left), Lattice.settled(right));
  }

  @Override
  public Type open(String purpose) {
    return typing.open(span, purpose, OpenType.Kind.ELEMENT);
  }

  @Override
  public Type sharedOpen(String purpose) {
    return typing.inference.sharedOpen(purpose);
  }

  @Override
  public Type.@Nullable Library viewAs(Type type, Class<?> supertype) {
    return Supertypes.viewAs(type, supertype);
  }

  @Override
  public Expr once(Expr value, String storedName) {
    Expr typed = typed(value);
    if (typed.isSimple() && !mayBeAssignedByOperands(typed)) {
      return typed;
    }
    ExprTyper.requireValue(typed);
    Variable variable = typing.bind(Variable.declared(span, storedName, typed.type())).variable();
    stored.add(new Stmt.Declare(value.span(), variable, typed));
    return new Expr.Read(value.span(), variable, typed.type());
  }

  private boolean mayBeAssignedByOperands(Expr value) {
    if (value instanceof Expr.Read read) {
      for (Expr operand : typedOperands.values()) {
        if (!operand.isSimple() && Uses.of(operand).assigned().contains(read.variable())) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public String describe(Type type) {
    return typing.inference.describe(type);
  }

  @Override
  public Rejection reject(MessageKind kind, Object... arguments) {
    return new Rejection(span, kind, arguments);
  }

  @Override
  public RuntimeException mismatch() {
    return typing.mismatch(span, name, typedOperands.values());
  }

  @Override
  public void report(Problem problem) {
    typing.inference.report(problem, typing.instance);
  }
}
