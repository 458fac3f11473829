package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.passes.analysis.Bounds;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.analysis.LibraryEffects;
import dev.loopwright.runtime.Console;
import dev.loopwright.source.Span;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has a program that may print more than ASCII choose UTF-8, whatever the machine's locale. */
public final class SetOutputEncoding extends Rewriter {
  private static final Interval ASCII = Interval.of(0, 0x7F);

  private final Program program;
  private @Nullable Bounds bounds;
  private boolean hasForeignText;
  private boolean printsText;

  private SetOutputEncoding(Program program) {
    this.program = program;
  }

  public static void run(Program program) {
    SetOutputEncoding scan = new SetOutputEncoding(program);
    program.functions().forEach(function -> scan.block(function.body()));
    boolean printsOutsideMain = scan.printsText;
    program.rewrite(scan);
    if (scan.hasForeignText && scan.printsText) {
      List<Function> entries =
          new ArrayList<>(List.of(printsOutsideMain ? program.initializer() : program.main()));
      if (program.layout() == ModuleLayout.SEPARATE) {
        program.functions().stream()
            .filter(each -> each.is(Function.Trait.INITIALIZER))
            .forEach(entries::add);
      }
      entries.forEach(scan::chooseUtf8);
    }
  }

  private void chooseUtf8(Function entry) {
    Span nowhere = new Span(entry.span().file(), 0, 0);
    Expr call =
        program.purpose() == Purpose.SINGLE_FILE
            ? withoutHelper(nowhere)
            : Typed.callStatic(nowhere, Console.class, "useUtf8", Type.Primitive.VOID);
    entry.setBody(Typed.prepend(List.of(Stmt.evaluate(call)), entry.body()));
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      hasForeignText |= !isAscii(literal);
    } else if (expr instanceof Expr.Cast cast) {
      hasForeignText = hasForeignText || makesForeignCharacter(cast);
    } else if (expr instanceof Expr.LibraryCall call) {
      hasForeignText |= LibraryEffects.bringsText(call);
      if (call.receiver() != null && call.receiver().type().is(PrintStream.class)) {
        printsText |= call.arguments().stream().anyMatch(SetOutputEncoding::mayBeForeignText);
      }
    }
    return expr.map(this);
  }

  private boolean makesForeignCharacter(Expr.Cast cast) {
    if (cast.type() != Type.Primitive.CHAR
        || !(cast.operand().type().underlying() instanceof Type.Primitive from)
        || from == Type.Primitive.CHAR) {
      return false;
    }
    bounds = bounds == null ? new Bounds(program, new Effects(program)) : bounds;
    return !bounds.of(cast.operand()).isWithin(ASCII);
  }

  private static boolean isAscii(Expr.Literal literal) {
    return String.valueOf(literal.value()).chars().allMatch(unit -> unit < 0x80);
  }

  private static boolean mayBeForeignText(Expr expr) {
    if (expr instanceof Expr.Literal literal && isAscii(literal)) {
      return false;
    }
    Type type = expr.type().underlying();
    return type == Type.Primitive.CHAR || type.equals(Type.STRING) || type.equals(Type.DYNAMIC);
  }

  private static Expr withoutHelper(Span span) {
    Type stream = Type.of(PrintStream.class);
    Expr utf8 =
        new Expr.LibraryField(span, StandardCharsets.class, null, "UTF_8", Type.of(Charset.class));
    return Jdk.call(
        span,
        System.class,
        "setOut",
        Type.Primitive.VOID,
        Jdk.construct(
            span,
            PrintStream.class,
            stream,
            new Expr.LibraryField(span, System.class, null, "out", stream),
            Exprs.literal(span, true),
            utf8));
  }
}
