package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.ArrayParts;
import dev.loopwright.source.Span;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the elements of a long array, or of a long variable-length argument list, in several
 * parts, and joins the arrays that they return.
 */
final class LongLiteral {
  private final Parts parts;
  private final Measure measure;
  private final Rewriter splitter;

  LongLiteral(Parts parts, Measure measure, Rewriter splitter) {
    this.parts = parts;
    this.measure = measure;
    this.splitter = splitter;
  }

  /** Returns any other kind of expression as it is. */
  Expr split(Expr expr) {
    if (expr instanceof Expr.NewArray array && !array.sized() && array.operands().size() > 1) {
      return joined(array.arrayType(), array.operands());
    }
    if (!(expr instanceof Expr.LibraryCall call)) {
      return expr;
    }
    LibraryTarget target = call.target();
    int fixed = target == null ? 0 : target.executable().getParameterCount() - 1;
    if (target == null || !target.spreads() || call.arguments().size() <= fixed + 1) {
      return expr;
    }
    List<Expr> arguments = new ArrayList<>(call.arguments().subList(0, fixed));
    List<Expr> elements = call.arguments().subList(fixed, call.arguments().size());
    arguments.add(joined(new Type.Array(elementType(call, target, fixed)), elements));
    return new Expr.LibraryCall(
        call.span(),
        call.owner(),
        call.receiver(),
        call.name(),
        call.typeArguments(),
        arguments,
        new LibraryTarget(target.executable(), false, target.rivals(), target.needsTypeArguments()),
        call.type());
  }

  private static Type elementType(Expr.LibraryCall call, LibraryTarget target, int position) {
    Type type =
        target.parameterType(position) instanceof Class<?> plain
            ? Type.of(plain)
            : call.arguments().stream()
                .skip(position)
                .map(Expr::type)
                .filter(each -> each != Type.Special.NULL)
                .findFirst()
                .orElse(Type.DYNAMIC);
    boolean boxes = !target.parameterClass(position).isPrimitive();
    return boxes && type.representation() instanceof Type.Primitive ? type.orNull() : type;
  }

  private Expr joined(Type.Array type, List<Expr> elements) {
    List<Expr> arrays = new ArrayList<>();
    for (List<Expr> run :
        Runs.of(elements, each -> measure.of(each).bytes() + Instructions.ofElement(each))) {
      Span span = run.get(0).span().to(run.get(run.size() - 1).span());
      arrays.add(parts.move(new Expr.NewArray(span, type, false, run, type), "elements"));
    }
    if (arrays.size() == 1) {
      return arrays.get(0);
    }
    LibraryTarget join = new LibraryTarget(joinMethod(), true, List.of(), false);
    Span span = arrays.get(0).span();
    return splitter.expr(
        new Expr.LibraryCall(
            span, ArrayParts.class, null, "join", List.of(type), arrays, join, type));
  }

  private static Method joinMethod() {
    try {
      return ArrayParts.class.getMethod("join", Object[].class);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
