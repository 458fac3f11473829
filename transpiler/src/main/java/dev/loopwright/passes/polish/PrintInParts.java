package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.analysis.Effects;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Has a loop print the parts of a line one by one, since joining them first takes longer than
 * printing them. It reads worse, so it is only for Java that is run and never shown.
 */
public final class PrintInParts extends Rewriter {
  private static final int MOST_PARTS = 8;

  private final Effects effects;
  private int loopsAround;

  private PrintInParts(Effects effects) {
    this.effects = effects;
  }

  public static void run(Program program) {
    Predicate<Expr> printsJoin = expr -> expr instanceof Expr.LibraryCall call && printsJoin(call);
    if (program.purpose() == Purpose.RUNNING
        && program.optimises()
        && program.allCode().stream().anyMatch(code -> Trees.anyExpr(code, printsJoin))) {
      program.rewrite(new PrintInParts(new Effects(program)));
    }
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    List<Stmt> statements = new ArrayList<>();
    for (Stmt stmt : block.statements()) {
      if (loopsAround > 0
          && stmt instanceof Stmt.Evaluate evaluate
          && evaluate.expr() instanceof Expr.LibraryCall call
          && printsJoin(call)) {
        split(evaluate, call, statements);
      } else {
        int depth = stmt instanceof Stmt.Loop ? 1 : 0;
        loopsAround += depth;
        statements.add(stmt.map(this));
        loopsAround -= depth;
      }
    }
    return block.with(statements);
  }

  private static boolean printsJoin(Expr.LibraryCall call) {
    return call.receiver() instanceof Expr.LibraryField
        && Joins.prints(call)
        && call.arguments().size() == 1
        && Joins.isJoin(call.arguments().get(0));
  }

  private void split(Stmt whole, Expr.LibraryCall call, List<Stmt> into) {
    List<Expr> parts = new ArrayList<>();
    Joins.flatten(call.arguments().get(0), parts);
    if (parts.size() > MOST_PARTS || !parts.stream().allMatch(this::canPrintAlone)) {
      into.add(whole);
      return;
    }
    Expr stream = Objects.requireNonNull(call.receiver());
    for (int i = 0; i < parts.size(); i++) {
      String method = i == parts.size() - 1 ? call.name() : "print";
      into.add(
          new Stmt.Evaluate(
              whole.span(), Typed.callMethod(stream, method, Type.Primitive.VOID, parts.get(i))));
    }
  }

  /** A part that could fail or print would now do so after the parts before it had been printed. */
  private boolean canPrintAlone(Expr part) {
    return Joins.isPlain(part)
        && effects.isHarmless(part)
        && !Trees.anyExpr(part, PrintInParts::mayNotConvert);
  }

  private static boolean mayNotConvert(Expr expr) {
    Type type = expr.type().representation();
    return type instanceof Type.OrNull || type.equals(Type.DYNAMIC);
  }
}
