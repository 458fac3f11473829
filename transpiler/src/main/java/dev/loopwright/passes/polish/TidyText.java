package dev.loopwright.passes.polish;

import static dev.loopwright.ast.Type.Primitive.INT;
import static dev.loopwright.ast.Type.Primitive.LONG;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Type;
import dev.loopwright.source.Span;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes joined and printed text as a person would. A front end joins strings only, with {@code
 * String.valueOf} around whatever Java spells as the dialect does; that goes where Java needs none.
 */
public final class TidyText extends Rewriter {
  /** Two literals that are longer together stay apart, so that a line can break between them. */
  private static final int LONGEST_MERGED = 60;

  private TidyText() {}

  public static void run(Program program) {
    program.rewrite(new TidyText());
  }

  @Override
  public Expr expr(Expr expr) {
    if (Joins.isJoin(expr)) {
      return joined(expr.span(), partsOf(expr));
    } else if (expr instanceof Expr.Assign assign && Joins.isJoin(assign.value())) {
      return assigning(assign);
    }
    Expr mapped = expr.map(this);
    return mapped instanceof Expr.LibraryCall call && printsText(call) ? printing(call) : mapped;
  }

  /** What is added to a variable stays in one piece, so that the Java can say {@code +=}. */
  private Expr assigning(Expr.Assign assign) {
    Span span = assign.value().span();
    List<Expr> parts = partsOf(assign.value());
    Expr value;
    if (parts.size() > 2
        && namesSameVariable(assign.place(), parts.get(0))
        && (isText(parts.get(1)) || isText(parts.get(2)))) {
      value = joined(span, List.of(parts.get(0), joined(span, parts.subList(1, parts.size()))));
    } else {
      value = joined(span, parts);
    }
    return new Expr.Assign(assign.span(), place(assign.place()), value, assign.type());
  }

  private static boolean namesSameVariable(Expr place, Expr part) {
    return (place instanceof Expr.Read stored
            && part instanceof Expr.Read read
            && stored.variable() == read.variable())
        || (place instanceof Expr.Field field
            && part instanceof Expr.Field other
            && field.field() == other.field());
  }

  private List<Expr> partsOf(Expr join) {
    List<Expr> operands = new ArrayList<>();
    Joins.flatten(join, operands);
    List<Expr> parts = new ArrayList<>();
    for (Expr operand : operands) {
      Expr part = withoutValueOf(expr(operand));
      String text = part.literalText();
      String before = parts.isEmpty() ? null : parts.get(parts.size() - 1).literalText();
      if (text != null && before != null && before.length() + text.length() < LONGEST_MERGED) {
        parts.set(
            parts.size() - 1, Exprs.literal(parts.get(parts.size() - 1).span(), before + text));
      } else if (!"".equals(text)) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static Expr joined(Span span, List<Expr> parts) {
    boolean startsAsText = parts.stream().limit(2).anyMatch(TidyText::isText);
    Expr joined = startsAsText ? parts.get(0) : Exprs.literal(span, "");
    for (Expr part : parts.subList(startsAsText ? 1 : 0, parts.size())) {
      joined = new Expr.Binary(span, Operator.ADD, joined, part, Type.STRING);
    }
    return joined;
  }

  private static boolean isText(Expr part) {
    return part.type().equals(Type.STRING);
  }

  private static Expr withoutValueOf(Expr text) {
    if (!text.isCallOf(String.class, "valueOf")) {
      return text;
    }
    Expr value = ((Expr.LibraryCall) text).arguments().get(0);
    if (value instanceof Expr.Cast cast && cast.type() == LONG && cast.operand().type() == INT) {
      return cast.operand();
    } else if (value instanceof Expr.Literal literal
        && literal.value() instanceof Long number
        && number == number.intValue()) {
      return Exprs.literal(value.span(), number.intValue());
    }
    return value.type().underlying() instanceof Type.Array ? text : value;
  }

  private static boolean printsText(Expr.LibraryCall call) {
    return call.receiver() != null
        && call.receiver().type().is(PrintStream.class)
        && (call.name().equals("print") || call.name().equals("println"))
        && call.arguments().size() == 1;
  }

  private static Expr printing(Expr.LibraryCall call) {
    Expr text = call.arguments().get(0);
    Expr value = withoutValueOf(text);
    boolean isEmptyLine = call.name().equals("println") && "".equals(text.literalText());
    if (value == text && !isEmptyLine) {
      return call;
    }
    return new Expr.LibraryCall(
        call.span(),
        null,
        call.receiver(),
        call.name(),
        List.of(),
        isEmptyLine ? List.of() : List.of(value),
        isEmptyLine ? null : overloadFor(call, (Expr.LibraryCall) text),
        call.type());
  }

  /** {@code print} has an overload for each that {@code valueOf} has. */
  private static LibraryTarget overloadFor(Expr.LibraryCall print, Expr.LibraryCall valueOf) {
    Class<?> parameter = Objects.requireNonNull(valueOf.target()).parameterClass(0);
    LibraryTarget forText = Objects.requireNonNull(print.target());
    List<Executable> rivals = new ArrayList<>(forText.rivals());
    Executable chosen =
        rivals.stream()
            .filter(rival -> rival.getParameterTypes()[0] == parameter)
            .findFirst()
            .orElseThrow();
    rivals.set(rivals.indexOf(chosen), forText.executable());
    return new LibraryTarget(chosen, false, rivals, false);
  }
}
