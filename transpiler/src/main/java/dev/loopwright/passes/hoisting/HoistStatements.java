package dev.loopwright.passes.hoisting;

import static dev.loopwright.ast.Type.Special.NEVER;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.loops.LoopNotes;
import dev.loopwright.passes.nodes.Typed;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moves statements out of expressions, keeping the order of evaluation and short-circuiting. It
 * also dissolves plain blocks, and leaves only what Java accepts as an expression statement.
 */
public final class HoistStatements extends Rewriter {
  final Effects effects;
  final LoopNotes notes;
  private final Program program;
  private final ExprHoisting exprs = new ExprHoisting(this);

  private HoistStatements(Program program, LoopNotes notes) {
    this.notes = notes;
    this.program = program;
    this.effects = new Effects(program);
  }

  public static void run(Program program, LoopNotes notes) {
    HoistStatements pass = new HoistStatements(program, notes);
    program.globals().replaceAll(field -> pass.field(field, null));
    for (TypeDeclaration type : program.types()) {
      type.fields().replaceAll(field -> pass.field(field, type));
      type.methods().forEach(pass::openingCall);
    }
    for (Function function : program.allFunctions()) {
      function.setBody(pass.block(function.body()));
    }
  }

  /** Whether an expression needs statements in front of it; those of lambdas stay inside. */
  public static boolean hasStatements(Expr expr) {
    if (expr instanceof Expr.Sequence
        || expr.type() == NEVER
        || (expr instanceof Expr.Conditional && expr.type() == Type.Primitive.VOID)) {
      return true;
    }
    for (Expr operand : Typed.operandsOf(expr)) {
      if (hasStatements(operand)) {
        return true;
      }
    }
    return false;
  }

  private Stmt.Declare field(Stmt.Declare field, @Nullable TypeDeclaration owner) {
    Expr value = field.value();
    if (value == null || !hasStatements(value)) {
      return field.map(this);
    }
    return new Stmt.Declare(
        field.span(),
        field.variable(),
        outlined(value, "initial " + field.variable().name(), List.of(), owner));
  }

  /** Nothing may come before {@code super(...)}, so arguments that need statements get a method. */
  private void openingCall(Function constructor) {
    List<Stmt> body = new ArrayList<>(constructor.body().statements());
    for (int i = 0; constructor.is(Function.Trait.CONSTRUCTOR) && i < body.size(); i++) {
      if (Typed.opensConstructor(body.get(i))) {
        Expr call = ((Stmt.Evaluate) body.remove(i)).expr();
        List<Expr> operands = Typed.operandsOf(call);
        operands.replaceAll(
            operand ->
                hasStatements(operand)
                    ? outlined(operand, "inherited argument", constructor.parameters(), null)
                    : operand);
        body.add(0, Stmt.evaluate(Typed.withOperands(call, operands)));
        constructor.setBody(constructor.body().with(body));
      }
    }
  }

  private Expr outlined(
      Expr value, String name, List<Variable> inScope, @Nullable TypeDeclaration owner) {
    Span span = value.span();
    Map<Variable, Variable> parameters = new LinkedHashMap<>();
    List<Expr> arguments = new ArrayList<>();
    for (Variable variable : inScope) {
      parameters.put(variable, variable.copy());
      arguments.add(Typed.read(span, variable));
    }
    Rewriter renaming =
        new Rewriter() {
          @Override
          public Variable variable(Variable variable) {
            return parameters.getOrDefault(variable, variable);
          }
        };
    Function helper = new Function(span, name).mark(Function.Trait.HELPER).setResult(value.type());
    helper
        .setParameters(List.copyOf(parameters.values()))
        .setBody(Stmt.block(span, new Stmt.Return(span, renaming.expr(value))));
    if (owner == null) {
      program.functions().add(helper);
    } else {
      owner.addMethod(helper);
    }
    return new Expr.Call(
        span,
        helper,
        owner == null ? null : new Expr.This(span, false, owner.type()),
        arguments,
        value.type());
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    Span span = stmt.span();
    if (stmt instanceof Stmt.Block block) {
      block.statements().forEach(inner -> expand(inner, into));
    } else if (stmt instanceof Stmt.Evaluate evaluate) {
      exprs.discard(evaluate.expr(), span, into);
    } else if (stmt instanceof Stmt.Declare declare && declare.value() != null) {
      exprs.declare(span, declare.variable(), declare.value(), into);
    } else if (stmt instanceof Stmt.Return leave && leave.value() != null) {
      exprs.deliver(leave.value(), value -> new Stmt.Return(span, value), into);
    } else if (stmt instanceof Stmt.Throw raise) {
      exprs.deliver(raise.exception(), value -> new Stmt.Throw(span, value), into);
    } else if (stmt instanceof Stmt.Yield handOut) {
      exprs.deliver(handOut.value(), value -> new Stmt.Yield(span, value), into);
    } else if (stmt instanceof Stmt.If choice) {
      Expr condition = exprs.value(choice.condition(), into);
      into.add(new Stmt.If(span, condition, block(choice.then()), block(choice.otherwise())));
    } else if (stmt instanceof Stmt.Switch choice) {
      Expr subject = exprs.value(choice.subject(), into);
      Stmt.Switch cases =
          (Stmt.Switch)
              new Stmt.Switch(span, choice.label(), Exprs.nothing(span), choice.cases()).map(this);
      into.add(new Stmt.Switch(span, choice.label(), subject, cases.cases()));
    } else if (stmt instanceof Stmt.Loop loop) {
      new LoopHoisting(this, exprs).hoist(loop, into);
    } else if (stmt instanceof Stmt.Try attempt
        && attempt.resource() != null
        && attempt.resource().value() != null) {
      Stmt.Declare resource =
          new Stmt.Declare(
              span, attempt.resource().variable(), exprs.value(attempt.resource().value(), into));
      into.add(
          new Stmt.Try(span, resource, attempt.body(), attempt.catches(), attempt.always())
              .map(this));
    } else {
      into.add(stmt.map(this));
    }
  }
}
