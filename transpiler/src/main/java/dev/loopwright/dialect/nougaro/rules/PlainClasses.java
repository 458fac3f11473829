package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.nougaro.Instance;
import java.util.Set;

/**
 * Takes {@link Instance} from the classes of a program that never prints, compares or copies an
 * object, nor loses its type.
 */
final class PlainClasses {
  private static final Set<String> MOVING =
      Set.of(
          "of", "copyOf", "get", "set", "add", "addAll", "size", "isEmpty", "live", "append",
          "insert", "replace", "pop", "repeat", "reverse", "remove");

  private PlainClasses() {}

  static void run(Program program) {
    if (!program.optimises()
        || !program.isStandalone()
        || program.allCode().stream()
            .anyMatch(code -> Trees.anyExpr(code, PlainClasses::mayInspect))
        || program.allFields().stream().anyMatch(field -> isDynamic(field.variable().type()))) {
      return;
    }
    for (TypeDeclaration type : program.types()) {
      type.supertypes().remove(Type.of(Instance.class));
      type.methods().removeIf(method -> method.is(Function.Trait.OVERRIDES_LIBRARY));
    }
  }

  private static boolean mayInspect(Expr expr) {
    boolean inspects =
        expr instanceof Expr.LibraryCall call
            ? !MOVING.contains(call.name()) || call.owner() == Instance.class
            : expr instanceof Expr.Binary && expr.type().equals(Type.STRING);
    return isDynamic(expr.type())
        || (inspects
            && Typed.operandsOf(expr).stream().anyMatch(operand -> holdsObjects(operand.type())));
  }

  private static boolean isDynamic(Type type) {
    return type.underlying().equals(Type.DYNAMIC)
        || type.underlying().parts().stream().anyMatch(PlainClasses::isDynamic);
  }

  private static boolean holdsObjects(Type type) {
    return type.underlying() instanceof Type.User
        || type.underlying().parts().stream().anyMatch(PlainClasses::holdsObjects);
  }
}
