package dev.loopwright.passes.analysis;

import static dev.loopwright.passes.analysis.Effects.CALLS;
import static dev.loopwright.passes.analysis.Effects.FAILS;
import static dev.loopwright.passes.analysis.Effects.READS;
import static dev.loopwright.passes.analysis.Effects.RESIZES;
import static dev.loopwright.passes.analysis.Effects.WORLD;
import static dev.loopwright.passes.analysis.Effects.WRITES;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Type;
import dev.loopwright.passes.types.Supertypes;
import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Ref;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link Effects} of library calls. */
public final class LibraryEffects {
  private static final int ANYTHING = READS | WRITES | RESIZES | FAILS | WORLD | CALLS;
  private static final Set<String> MEASURES = Set.of("size", "length", "isEmpty");
  private static final Set<String> SETTERS =
      Set.of("set", "setInt", "setLong", "setDouble", "setBoolean", "setChar");

  private LibraryEffects() {}

  public static int of(Expr.LibraryCall call) {
    int effects = ofMethod(call);
    for (Expr argument : call.arguments()) {
      Type type = argument.type().representation();
      if (type instanceof Type.Callable && !(argument instanceof Expr.Lambda)) {
        effects |= CALLS;
      }
      if (LibraryMethods.isLazy(type) && call.owner() != Loops.class) {
        effects |= ANYTHING;
      }
      if (!(type instanceof Type.Primitive) && !type.equals(Type.STRING)) {
        effects |= READS;
      }
    }
    return effects;
  }

  /** Whether it may bring in characters that the source does not hold. */
  public static boolean bringsText(Expr.LibraryCall call) {
    return !(call.type().underlying() instanceof Type.Primitive primitive
            && primitive != Type.Primitive.CHAR)
        && call.target() != null
        && !call.name().equals(Expr.LibraryCall.NEW)
        && !call.target().executable().getDeclaringClass().getName().startsWith("java.")
        && !Throwable.class.isAssignableFrom(call.target().executable().getDeclaringClass())
        && LibraryMethods.kindOf(call) == Effect.Kind.WORLD;
  }

  public static boolean isMeasure(Expr.LibraryCall call) {
    return call.receiver() != null && call.arguments().isEmpty() && MEASURES.contains(call.name());
  }

  private static int ofMethod(Expr.LibraryCall call) {
    Class<?> owner = LibraryMethods.ownerOf(call);
    int receiver = call.receiver() == null || owner == String.class ? 0 : READS;
    if (isMeasure(call)) {
      return receiver;
    }
    if (owner == PrintStream.class) {
      return WORLD;
    }
    if (SETTERS.contains(call.name()) && List.class.isAssignableFrom(owner)) {
      return READS | WRITES | FAILS;
    }
    return switch (LibraryMethods.kindOf(call)) {
      case NONE -> receiver | FAILS;
      case MEMORY -> READS | WRITES | RESIZES | FAILS;
      case CALLBACK, WORLD -> ANYTHING;
    };
  }

  /** Whether a call returns something that cannot hold on to a function passed to it. */
  public static boolean usesUpLambdas(Expr.LibraryCall call) {
    Type result = call.type().underlying();
    LibraryTarget target = call.target();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i) instanceof Expr.Lambda
          && (target == null
              || !target.parameterClass(i).isInterface()
              || !target.parameterClass(i).getName().startsWith("java."))) {
        return false;
      }
    }
    return !call.name().equals(Expr.LibraryCall.NEW)
        && !makesOwnObject(target)
        && !result.is(Iterable.class)
        && !result.is(Iterator.class)
        && !(result instanceof Type.Callable)
        && Supertypes.viewAs(result, Map.class) == null;
  }

  /** An object of the runtime, such as a function value, may be made just to keep the lambda. */
  public static boolean makesOwnObject(@Nullable LibraryTarget target) {
    return target != null
        && target.executable() instanceof Method method
        && method.getReturnType().getPackageName().startsWith(Ref.class.getPackageName())
        && !Collection.class.isAssignableFrom(method.getReturnType());
  }
}
