package dev.loopwright.ast;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.LongRange;
import dev.loopwright.runtime.Range;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a library call does: from annotations in the runtime, and from a table for the JDK. */
public final class LibraryMethods {
  private static final Set<String> QUERIES =
      Set.of(
          "get",
          "getInt",
          "getLong",
          "getDouble",
          "getBoolean",
          "getChar",
          "getOrDefault",
          "getKey",
          "getValue",
          "contains",
          "containsKey",
          "containsValue",
          "indexOf",
          "lastIndexOf",
          "equals",
          "compareTo",
          "toString",
          "keySet",
          "values",
          "entrySet",
          "of",
          "asList",
          "copyOf",
          "first",
          "last",
          "nCopies",
          "new",
          "size",
          "length",
          "isEmpty",
          "frequency",
          "ceiling",
          "higher",
          "subList",
          "charAt",
          "stream",
          "clone",
          "deepToString",
          "max",
          "min",
          "singletonList");
  private static final Set<String> VIEWS =
      Set.of("keySet", "values", "entrySet", "subList", "iterator");
  private static final Set<String> APPENDERS =
      Set.of("add", "addAll", "addInt", "addLong", "addDouble", "addBoolean", "addChar");
  private static final Set<Class<?>> OF_VALUES =
      Set.of(
          String.class,
          Math.class,
          Character.class,
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Objects.class,
          BigInteger.class);

  private LibraryMethods() {}

  /** The class whose member is called. */
  public static Class<?> ownerOf(Expr.LibraryCall call) {
    if (call.receiver() != null
        && call.receiver().type().underlying() instanceof Type.Library library) {
      return library.javaClass();
    }
    return call.owner() == null ? Object.class : call.owner();
  }

  public static Effect.Kind kindOf(Expr.LibraryCall call) {
    Class<?> declarer = declarerOf(call);
    if (!declarer.getName().startsWith("java.")) {
      Effect effect = annotationOf(call);
      if (effect != null) {
        return effect.value();
      }
      return QUERIES.contains(call.name()) && List.class.isAssignableFrom(ownerOf(call))
          ? Effect.Kind.NONE
          : Effect.Kind.WORLD;
    }
    if (OF_VALUES.contains(declarer)
        || declarer.getPackageName().equals("java.util.stream")
        || declarer == Comparator.class
        || declarer.getSimpleName().startsWith("Optional")
        || (declarer == Object.class && call.name().equals("clone"))) {
      return call.name().equals("random") ? Effect.Kind.WORLD : Effect.Kind.NONE;
    }
    boolean container =
        Collection.class.isAssignableFrom(declarer)
            || Map.class.isAssignableFrom(declarer)
            || declarer == Map.Entry.class
            || declarer == Arrays.class
            || declarer == StringBuilder.class
            || (declarer == Collections.class && !call.name().equals("shuffle"));
    if (!container) {
      return Effect.Kind.WORLD;
    }
    return QUERIES.contains(call.name()) ? Effect.Kind.NONE : Effect.Kind.MEMORY;
  }

  public static Effect.Sharing sharingOf(Expr.LibraryCall call) {
    if (!declarerOf(call).getName().startsWith("java.")) {
      Effect effect = annotationOf(call);
      return effect == null ? Effect.Sharing.AS_DECLARED : effect.sharing();
    } else if (VIEWS.contains(call.name())) {
      return Effect.Sharing.VIEW;
    } else if (call.name().equals("nCopies")) {
      return Effect.Sharing.REPEATS;
    }
    return call.name().equals("remove") ? Effect.Sharing.TAKES : Effect.Sharing.AS_DECLARED;
  }

  public static boolean isView(Expr expr) {
    return expr instanceof Expr.LibraryCall call && sharingOf(call) == Effect.Sharing.VIEW;
  }

  /**
   * The container that the call may change: its first operand that is one. Null if it changes none.
   */
  public static @Nullable Expr changedOperand(Expr.LibraryCall call) {
    if (kindOf(call) == Effect.Kind.NONE || sharingOf(call) == Effect.Sharing.READS) {
      return null;
    } else if (call.receiver() != null && ContainerKind.isContainer(call.receiver().type())) {
      return call.receiver();
    }
    LibraryTarget target = call.target();
    for (int i = 0; i < call.arguments().size(); i++) {
      boolean opaque =
          target != null
              && (target.parameterClass(i) == Object.class
                  || target.parameterClass(i) == Iterable.class);
      if (!opaque && ContainerKind.isContainer(call.arguments().get(i).type())) {
        return call.arguments().get(i);
      }
    }
    return null;
  }

  /** Whether it only adds to the end of its receiver, a list. */
  public static boolean appends(Expr.LibraryCall call) {
    return call.receiver() != null
        && List.class.isAssignableFrom(ownerOf(call))
        && call.arguments().size() == 1
        && APPENDERS.contains(call.name());
  }

  /** Whether a typed expression may do more than read and fail, judged without its callees. */
  public static boolean mayAct(Expr expr) {
    return !expr.isSimple()
        && Trees.anyExpr(
            expr,
            part ->
                part instanceof Expr.Call
                    || part instanceof Expr.Invoke
                    || part instanceof Expr.Assign
                    || part instanceof Expr.PostIncrement
                    || part.type() == Type.Special.NEVER
                    || (part instanceof Expr.LibraryCall call
                        && (kindOf(call) != Effect.Kind.NONE
                            || call.arguments().stream()
                                .anyMatch(each -> isLazy(each.type().underlying())))));
  }

  private static Class<?> declarerOf(Expr.LibraryCall call) {
    return call.target() == null ? ownerOf(call) : call.target().executable().getDeclaringClass();
  }

  private static @Nullable Effect annotationOf(Expr.LibraryCall call) {
    Executable method = call.target() == null ? namesake(call) : call.target().executable();
    Effect own = method == null ? null : method.getAnnotation(Effect.class);
    return own != null
        ? own
        : (method == null ? ownerOf(call) : method.getDeclaringClass()).getAnnotation(Effect.class);
  }

  /**
   * For a call that a pass has made: the only method of its name and size, if there is just one.
   */
  private static @Nullable Executable namesake(Expr.LibraryCall call) {
    List<Method> found =
        Arrays.stream(ownerOf(call).getDeclaredMethods())
            .filter(
                method ->
                    method.getName().equals(call.name())
                        && method.getParameterCount() == call.arguments().size()
                        && !method.isBridge())
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Whether taking its elements runs code or reads input, as with a generator or a file. */
  public static boolean isLazy(Type type) {
    return type instanceof Type.Library library
        && Iterable.class.isAssignableFrom(library.javaClass())
        && !Collection.class.isAssignableFrom(library.javaClass())
        && !type.is(Range.class)
        && !type.is(LongRange.class);
  }
}
