package dev.loopwright.passes.hoisting;

import static dev.loopwright.ast.Type.Special.NEVER;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.nodes.Outline;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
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

  /** After passes that seldom put a statement inside an expression. */
  public static void runIfNeeded(Program program, LoopNotes notes) {
    if (program.allCode().stream()
        .anyMatch(
            code ->
                Trees.anyExpr(code, Expr.Sequence.class::isInstance)
                    || Trees.anyStmt(code, HoistStatements::hasUnfitHeader)
                    || (code instanceof Stmt.Block body
                        && body.statements().stream()
                            .anyMatch(
                                inner -> Trees.anyStmt(inner, Stmt.Block.class::isInstance))))) {
      run(program, notes);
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
        Outline.of(value, "initial " + field.variable().name(), program, owner, List.of()));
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
                    ? Outline.of(
                        operand, "inherited argument", program, null, constructor.parameters())
                    : operand);
        body.add(0, Stmt.evaluate(Typed.withOperands(call, operands)));
        constructor.setBody(constructor.body().with(body));
      }
    }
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
      into.add(hoisted(choice, into));
    } else if (stmt instanceof Stmt.Loop loop) {
      new LoopHoisting(this, exprs).hoist(loop, into);
    } else if (stmt instanceof Stmt.Try attempt) {
      into.add(hoisted(attempt, into));
    } else {
      into.add(stmt.map(this));
    }
  }

  private Stmt hoisted(Stmt.Switch choice, List<Stmt> before) {
    Expr subject = exprs.value(choice.subject(), before);
    List<Stmt.Case> cases =
        choice.cases().stream()
            .map(each -> new Stmt.Case(each.values(), block(each.body()), each.fallsThrough()))
            .toList();
    return new Stmt.Switch(choice.span(), choice.label(), subject, cases);
  }

  private Stmt hoisted(Stmt.Try attempt, List<Stmt> before) {
    Span span = attempt.span();
    Stmt.Declare resource = attempt.resource();
    if (resource != null && resource.value() != null) {
      resource = new Stmt.Declare(span, resource.variable(), exprs.value(resource.value(), before));
    }
    return new Stmt.Try(span, resource, attempt.body(), attempt.catches(), attempt.always())
        .map(this);
  }

  /** Boxing a counter gives it another type than what is declared with it. */
  private static boolean hasUnfitHeader(Stmt stmt) {
    return stmt instanceof Stmt.Loop loop && LoopHoisting.headerStart(loop.setup()) > 0;
  }
}
