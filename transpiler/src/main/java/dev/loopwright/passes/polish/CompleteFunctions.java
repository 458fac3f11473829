package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.source.Span;
import java.util.List;

/** Adds what Java demands of methods and classes, and the source languages do not. */
public final class CompleteFunctions extends Rewriter {
  private CompleteFunctions() {}

  public static void run(Program program) {
    program.rewrite(new CompleteFunctions());
    for (Function function : program.allFunctions()) {
      if (!function.is(Function.Trait.ABSTRACT) && !function.is(Function.Trait.CONSTRUCTOR)) {
        function.setBody(
            returningAlways(function.body(), function.result(), "`" + function.name() + "`"));
      }
    }
    for (TypeDeclaration type : program.types()) {
      for (Type supertype : type.supertypes()) {
        if (supertype instanceof Type.User parent && !opensEveryConstructor(type)) {
          addDefaultConstructor(parent.declaration());
        }
      }
    }
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    if (mapped instanceof Expr.Lambda lambda) {
      return lambda.withBody(
          returningAlways(lambda.body(), lambda.result().current(), "this function"));
    }
    return mapped;
  }

  private static Stmt.Block returningAlways(Stmt.Block body, Type result, String subject) {
    if (result == Type.Primitive.VOID || result == Type.Special.UNTYPED || !Flow.completes(body)) {
      return body;
    }
    Span span = body.span();
    Expr message = Exprs.literal(span, subject + " ended without returning a value");
    Type type = Type.of(ProgramError.class);
    Expr error = Typed.callStatic(span, ProgramError.class, Expr.LibraryCall.NEW, type, message);
    return body.endingWith(new Stmt.Throw(span, error));
  }

  private static boolean opensEveryConstructor(TypeDeclaration type) {
    List<Function> constructors = type.constructors();
    return !constructors.isEmpty()
        && constructors.stream()
            .allMatch(
                each ->
                    !each.body().isEmpty()
                        && Typed.opensConstructor(each.body().statements().get(0)));
  }

  private static void addDefaultConstructor(TypeDeclaration type) {
    List<Function> constructors = type.constructors();
    if (!constructors.isEmpty()
        && constructors.stream().noneMatch(each -> each.parameters().isEmpty())) {
      Function constructor =
          new Function(type.span(), type.name()).mark(Function.Trait.CONSTRUCTOR);
      type.addMethod(constructor.setResult(Type.Primitive.VOID));
      for (Type supertype : type.supertypes()) {
        if (supertype instanceof Type.User parent) {
          addDefaultConstructor(parent.declaration());
        }
      }
    }
  }
}
