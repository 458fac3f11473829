package dev.loopwright.frontend.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives a class of the program the methods through which the JDK and the runtime use it. */
public final class LibraryOverrides {
  private LibraryOverrides() {}

  /** Adds a method that only returns a value. */
  public static Function add(
      TypeDeclaration type, String name, List<Variable> parameters, Type result, Expr value) {
    Span span = value.span();
    Function method = new Function(span, name).mark(Function.Trait.OVERRIDES_LIBRARY);
    method
        .setParameters(parameters)
        .setResult(result)
        .setBody(Stmt.block(span, new Stmt.Return(span, value)));
    type.addMethod(method);
    return method;
  }

  /**
   * Adds {@code equals}, given the test of whether another object of the class is equal to this.
   */
  public static void addEquals(TypeDeclaration type, Span span, UnaryOperator<Expr> isEqualTo) {
    Variable object = Variable.declared(span, "object", Type.DYNAMIC);
    Variable other = Variable.declared(span, "other", type.type());
    Expr alike = Exprs.instanceOf(span, Exprs.read(span, object), type.type(), other);
    Expr test = Exprs.binary(span, Operator.AND, alike, isEqualTo.apply(Exprs.read(span, other)));
    add(type, "equals", List.of(object), Type.Primitive.BOOLEAN, test);
  }

  /** Adds {@code hashCode}. Where nothing says which objects are equal, all must hash alike. */
  public static void addHashCode(TypeDeclaration type, @Nullable Expr hash) {
    add(
        type,
        "hashCode",
        List.of(),
        Type.Primitive.INT,
        hash == null ? Exprs.literal(type.span(), 0) : hash);
  }
}
