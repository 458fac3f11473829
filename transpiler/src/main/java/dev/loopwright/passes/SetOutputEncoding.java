package dev.loopwright.passes;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.Console;
import java.io.PrintStream;
import java.util.List;

/** Has a program that may print more than ASCII choose UTF-8, whatever the machine's locale. */
final class SetOutputEncoding extends Rewriter {
  private boolean hasForeignText;
  private boolean printsText;

  static void run(Program program) {
    SetOutputEncoding scan = new SetOutputEncoding();
    program.functions().forEach(function -> scan.block(function.body()));
    boolean printsOutsideMain = scan.printsText;
    program.rewrite(scan);
    if (scan.hasForeignText && scan.printsText) {
      Function entry = printsOutsideMain ? program.initializer() : program.main();
      Expr call = Typed.callStatic(entry.span(), Console.class, "useUtf8", Type.Primitive.VOID);
      entry.setBody(Typed.prepend(List.of(Stmt.evaluate(call)), entry.body()));
    }
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      hasForeignText |= !isAscii(literal);
    } else if (expr instanceof Expr.LibraryCall call) {
      hasForeignText |= isText(call) && (LibraryEffects.of(call) & Effects.WORLD) != 0;
      if (call.receiver() != null && call.receiver().type().is(PrintStream.class)) {
        printsText |=
            call.arguments().stream()
                .anyMatch(
                    argument ->
                        isText(argument)
                            && !(argument instanceof Expr.Literal literal && isAscii(literal)));
      }
    }
    return expr.map(this);
  }

  private static boolean isAscii(Expr.Literal literal) {
    return String.valueOf(literal.value()).chars().allMatch(unit -> unit < 0x80);
  }

  private static boolean isText(Expr expr) {
    Type type = Typed.withoutNull(expr.type());
    return type == Type.Primitive.CHAR || type.equals(Type.STRING) || type.equals(Type.DYNAMIC);
  }
}
