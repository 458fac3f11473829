package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.Ref;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows where Java holds in a box what the tree takes for a primitive. */
final class Boxing {
  private final Set<Variable> boxedVariables = new HashSet<>();

  private final TypeNames types;

  Boxing(TypeNames types) {
    this.types = types;
  }

  /** Whether the result is a type parameter's, here or in the method that this overrides. */
  static boolean boxesResult(Function function) {
    return function.root().result() instanceof Type.Parameter;
  }

  static boolean boxesParameter(Function function, int index) {
    return function.root().parameters().get(index).type() instanceof Type.Parameter;
  }

  void markBoxed(Variable variable) {
    boxedVariables.add(variable);
  }

  static @Nullable Primitive primitiveOf(Type type) {
    return type.underlying() instanceof Primitive primitive ? primitive : null;
  }

  boolean isBoxed(Expr expr) {
    if (primitiveOf(expr.type()) == null) {
      return false;
    }
    if (expr.type().representation() instanceof Type.OrNull) {
      return true;
    }
    if (expr instanceof Expr.Read read) {
      return boxedVariables.contains(read.variable())
          || read.variable().type().representation() instanceof Type.OrNull;
    } else if (expr instanceof Expr.LibraryCall call) {
      return returnsBox(call);
    } else if (expr instanceof Expr.LibraryField field) {
      return field.receiver() != null && field.receiver().type().underlying().is(Ref.class);
    } else if (expr instanceof Expr.Invoke invoke) {
      return types.shapeOf(invoke.callee().type()).boxesResult();
    } else if (expr instanceof Expr.Call call) {
      return boxesResult(call.function());
    } else if (expr instanceof Expr.Field field) {
      return field.field().type() instanceof Type.Parameter;
    } else if (expr instanceof Expr.Assign assign) {
      return isBoxed(assign.place());
    } else if (expr instanceof Expr.PostIncrement step) {
      return isBoxed(step.place());
    }
    return expr instanceof Expr.Conditional choice
        && isBoxed(choice.then())
        && isBoxed(choice.otherwise());
  }

  private static boolean returnsBox(Expr.LibraryCall call) {
    if (call.target() != null) {
      return call.target().executable() instanceof Method method
          && !method.getReturnType().isPrimitive();
    }
    return call.receiver() != null
        && Set.of("get", "next", "first", "second", "third").contains(call.name());
  }
}
