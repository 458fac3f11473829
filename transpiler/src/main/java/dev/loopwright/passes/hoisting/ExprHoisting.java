package dev.loopwright.passes.hoisting;

import static dev.loopwright.ast.Type.Primitive.VOID;
import static dev.loopwright.ast.Type.Special.NEVER;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Splits an expression into the statements that must run first and the Java expression left. */
final class ExprHoisting {
  /** Where a value goes: makes the statement that takes it. */
  interface Destination {
    Stmt take(Expr value);
  }

  private final HoistStatements pass;

  ExprHoisting(HoistStatements pass) {
    this.pass = pass;
  }

  Expr value(Expr expr, List<Stmt> into) {
    return HoistStatements.hasStatements(expr) ? split(expr, into) : pass.expr(expr);
  }

  void declare(Span span, Variable variable, Expr value, List<Stmt> into) {
    if (branches(value) || value.type() == NEVER) {
      into.add(new Stmt.Declare(span, variable, null));
      deliver(value, result -> Typed.assign(variable, result), into);
    } else {
      Expr result = value(value, into);
      into.add(new Stmt.Declare(span, variable, result));
    }
  }

  /** Whether the value comes from branches of which one needs statements. */
  private static boolean branches(Expr expr) {
    if (expr instanceof Expr.Sequence sequence) {
      return branches(sequence.value());
    }
    return expr instanceof Expr.Conditional choice
        && (HoistStatements.hasStatements(choice.then())
            || HoistStatements.hasStatements(choice.otherwise()));
  }

  void deliver(Expr expr, Destination destination, List<Stmt> into) {
    if (expr instanceof Expr.Sequence sequence) {
      sequence.statements().forEach(stmt -> pass.expand(stmt, into));
      if (sequence.type() != NEVER || sequence.value().type() == NEVER) {
        deliver(sequence.value(), destination, into);
      }
    } else if (expr instanceof Expr.Conditional choice && branches(choice)) {
      Expr condition = value(choice.condition(), into);
      List<Stmt> then = new ArrayList<>();
      List<Stmt> otherwise = new ArrayList<>();
      deliver(choice.then(), destination, then);
      deliver(choice.otherwise(), destination, otherwise);
      into.add(choose(expr.span(), condition, then, otherwise));
    } else {
      Expr result = value(expr, into);
      into.add(destination.take(result));
    }
  }

  private static Stmt choose(Span span, Expr condition, List<Stmt> then, List<Stmt> otherwise) {
    return new Stmt.If(
        span, condition, new Stmt.Block(span, then), new Stmt.Block(span, otherwise));
  }

  /** Keeps only the effects of an expression. */
  void discard(Expr expr, Span span, List<Stmt> into) {
    if (expr instanceof Expr.Sequence sequence) {
      sequence.statements().forEach(stmt -> pass.expand(stmt, into));
      discard(sequence.value(), span, into);
    } else if (expr instanceof Expr.Conditional choice) {
      Expr condition = value(choice.condition(), into);
      into.add(choose(span, condition, effectsOf(choice.then()), effectsOf(choice.otherwise())));
    } else if (expr instanceof Expr.Binary binary && binary.operator().shortCircuits()) {
      Expr left = value(binary.left(), into);
      into.add(
          choose(
              span,
              binary.operator() == Operator.AND ? left : Typed.not(left),
              effectsOf(binary.right()),
              List.of()));
    } else if (expr instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Read
        && branches(assign.value())) {
      deliver(assign.value(), result -> Typed.assign(assign.place(), result), into);
    } else if (isStatement(expr)) {
      Expr result = value(expr, into);
      into.add(new Stmt.Evaluate(span, result));
    } else if (canFailByItself(expr)) {
      declare(span, Variable.declared(span, "unused", expr.type()), expr, into);
    } else {
      Typed.operandsOf(expr).forEach(operand -> discard(operand, span, into));
    }
  }

  private List<Stmt> effectsOf(Expr expr) {
    List<Stmt> statements = new ArrayList<>();
    discard(expr, expr.span(), statements);
    return statements;
  }

  static boolean isStatement(Expr expr) {
    return expr instanceof Expr.Assign
        || expr instanceof Expr.PostIncrement
        || expr instanceof Expr.Call
        || expr instanceof Expr.Invoke
        || expr instanceof Expr.LibraryCall;
  }

  private boolean canFailByItself(Expr expr) {
    return expr instanceof Expr.Element
        || (expr instanceof Expr.Binary binary
            && (binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER)
            && !pass.effects.isHarmless(expr));
  }

  private Expr split(Expr expr, List<Stmt> into) {
    Span span = expr.span();
    if (expr.type() == NEVER) {
      discard(expr, span, into);
      return Exprs.literal(span, false);
    }
    if (expr instanceof Expr.Lambda) {
      return pass.expr(expr);
    }
    if (expr instanceof Expr.Sequence sequence) {
      sequence.statements().forEach(stmt -> pass.expand(stmt, into));
      return split(sequence.value(), into);
    }
    if (branches(expr) && expr.type() != VOID) {
      Variable chosen = Variable.declared(span, "chosen", expr.type());
      declare(span, chosen, expr, into);
      return Typed.read(span, chosen);
    }
    if (expr instanceof Expr.Binary binary
        && binary.operator().shortCircuits()
        && HoistStatements.hasStatements(binary.right())) {
      Variable holds = Variable.declared(span, "holds", expr.type());
      declare(span, holds, binary.left(), into);
      List<Stmt> rest = new ArrayList<>();
      deliver(binary.right(), result -> Typed.assign(holds, result), rest);
      Expr soFar = Typed.read(span, holds);
      into.add(
          choose(
              span, binary.operator() == Operator.AND ? soFar : Typed.not(soFar), rest, List.of()));
      return soFar;
    }
    return inOrder(expr, into);
  }

  /** An operand is stored first if what a later one needs would change it, or be changed by it. */
  private Expr inOrder(Expr expr, List<Stmt> into) {
    List<Expr> operands = Typed.operandsOf(expr);
    List<List<Stmt>> needs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      needs.add(new ArrayList<>());
      operands.set(i, split(operands.get(i), needs.get(i)));
    }
    Deque<Stmt> later = new ArrayDeque<>();
    for (int i = operands.size() - 1; i >= 0; i--) {
      Expr operand = operands.get(i);
      if (!later.isEmpty()
          && !isReference(expr, i, operands.size())
          && !pass.effects.commute(operand, new Stmt.Block(operand.span(), List.copyOf(later)))) {
        Variable stored =
            Variable.declared(operand.span(), MadeUpNames.forValue(operand), operand.type());
        later.addFirst(new Stmt.Declare(operand.span(), stored, operand));
        operands.set(i, Typed.read(operand.span(), stored));
      }
      for (int j = needs.get(i).size() - 1; j >= 0; j--) {
        later.addFirst(needs.get(i).get(j));
      }
    }
    into.addAll(later);
    return Typed.withOperands(expr, operands);
  }

  private static boolean isReference(Expr expr, int operand, int count) {
    if (!(expr instanceof Expr.Call call)) {
      return false;
    }
    int argument = operand - (count - call.arguments().size());
    return argument >= 0 && call.function().parameters().get(argument).isByReference();
  }
}
