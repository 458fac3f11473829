package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Carries jumps across the edge of a part. The part returns which jump it wants, as a boolean if
 * there are two ways on and else as a number, and its caller makes that jump.
 */
final class ExitCodes extends Rewriter {
  private final Exits exits;
  private final boolean completes;
  private final Variable result;
  private final Map<Exits.Exit, Integer> codes = new LinkedHashMap<>();

  /**
   * @param completes whether the part can also run to its end, which has the code 0
   * @param result holds what the whole method returns, until that is returned
   */
  ExitCodes(Exits exits, boolean completes, Variable result) {
    this.exits = exits;
    this.completes = completes;
    this.result = result;
    exits.firstJumps().keySet().forEach(exit -> codes.put(exit, codes.size() + 1));
  }

  Type type() {
    int ways = codes.size() + (completes ? 1 : 0);
    return ways == 1
        ? Type.Primitive.VOID
        : ways == 2 ? Type.Primitive.BOOLEAN : Type.Primitive.INT;
  }

  /** What the part's Javadoc says of its result. */
  List<String> description() {
    List<String> lines = new ArrayList<>();
    codes.forEach(
        (exit, code) -> {
          if (type() == Type.Primitive.INT) {
            lines.add("Returns " + code + " if the caller must " + exit.keyword() + ".");
          } else if (type() == Type.Primitive.BOOLEAN && code == 1) {
            lines.add("Returns whether the caller must " + exit.keyword() + ".");
          }
        });
    return lines;
  }

  Stmt.Block partBody(Stmt.Block code) {
    List<Stmt> body = stmts(code.statements());
    if (completes && !codes.isEmpty()) {
      body.add(returning(code.span(), 0));
    }
    return code.with(body);
  }

  private Stmt returning(Span span, int code) {
    if (type() == Type.Primitive.VOID) {
      return new Stmt.Return(span, null);
    }
    return new Stmt.Return(
        span,
        type() == Type.Primitive.INT ? Exprs.literal(span, code) : Exprs.literal(span, code == 1));
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    Integer code = codes.get(exits.takenBy(stmt));
    if (code == null) {
      into.add(stmt.map(this));
      return;
    }
    if (stmt instanceof Stmt.Return leave
        && leave.value() != null
        && !(leave.value() instanceof Expr.Read read && read.variable() == result)) {
      into.add(Typed.assign(result, leave.value()));
    }
    into.add(returning(stmt.span(), code));
  }

  @Override
  public Expr expr(Expr expr) {
    return expr;
  }

  /** The statements that call the part and make its jump. */
  List<Stmt> callSite(Expr call) {
    Span span = call.span();
    List<Stmt> site = new ArrayList<>();
    Variable chosen = Variable.declared(span, "jump", Type.Primitive.INT);
    if (type() == Type.Primitive.VOID) {
      site.add(Stmt.evaluate(call));
    } else if (type() == Type.Primitive.INT) {
      site.add(new Stmt.Declare(span, chosen, call));
    }
    int code = 0;
    for (Stmt first : exits.firstJumps().values()) {
      Stmt jump =
          first instanceof Stmt.Return leave && leave.value() != null
              ? new Stmt.Return(leave.span(), Typed.read(leave.span(), result))
              : first;
      Expr isChosen =
          Typed.binary(Operator.EQUAL, Typed.read(span, chosen), Exprs.literal(span, ++code));
      site.add(
          code == codes.size() && !completes
              ? jump
              : Stmt.ifThen(span, type() == Type.Primitive.INT ? isChosen : call, jump));
    }
    return site;
  }
}
