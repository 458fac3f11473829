package dev.loopwright.passes.analysis;

import static dev.loopwright.passes.analysis.Effects.CALLS;
import static dev.loopwright.passes.analysis.Effects.FAILS;
import static dev.loopwright.passes.analysis.Effects.READS;
import static dev.loopwright.passes.analysis.Effects.RESIZES;
import static dev.loopwright.passes.analysis.Effects.WORLD;
import static dev.loopwright.passes.analysis.Effects.WRITES;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.LongRange;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Range;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The {@link Effects} of library calls: from annotations in the runtime, by name in the JDK. */
public final class LibraryEffects {
  private static final int ANYTHING = READS | WRITES | RESIZES | FAILS | WORLD | CALLS;
  private static final Set<String> MEASURES = Set.of("size", "length", "isEmpty");
  private static final Set<String> SETTERS =
      Set.of("set", "setInt", "setLong", "setDouble", "setBoolean", "setChar");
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
          "new");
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

  private LibraryEffects() {}

  public static int of(Expr.LibraryCall call) {
    int effects = ofMethod(call);
    for (Expr argument : call.arguments()) {
      Type type = argument.type().representation();
      if (type instanceof Type.Callable && !(argument instanceof Expr.Lambda)) {
        effects |= CALLS;
      }
      if (isLazy(type) && call.owner() != Loops.class) {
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
        && kindOf(call, ownerOf(call)) == Effect.Kind.WORLD;
  }

  public static boolean isMeasure(Expr.LibraryCall call) {
    return call.receiver() != null && call.arguments().isEmpty() && MEASURES.contains(call.name());
  }

  /** Whether taking its elements runs code or reads input, as with a generator or a file. */
  private static boolean isLazy(Type type) {
    return type instanceof Type.Library library
        && Iterable.class.isAssignableFrom(library.javaClass())
        && !Collection.class.isAssignableFrom(library.javaClass())
        && !type.is(Range.class)
        && !type.is(LongRange.class);
  }

  private static int ofMethod(Expr.LibraryCall call) {
    Class<?> owner = ownerOf(call);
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
    return switch (kindOf(call, owner)) {
      case NONE -> receiver | FAILS;
      case MEMORY -> READS | WRITES | RESIZES | FAILS;
      case CALLBACK, WORLD -> ANYTHING;
    };
  }

  private static Class<?> ownerOf(Expr.LibraryCall call) {
    if (call.receiver() != null
        && call.receiver().type().underlying() instanceof Type.Library library) {
      return library.javaClass();
    }
    return call.owner() == null ? Object.class : call.owner();
  }

  private static Effect.Kind kindOf(Expr.LibraryCall call, Class<?> owner) {
    Executable method = call.target() == null ? null : call.target().executable();
    Class<?> declarer = method == null ? owner : method.getDeclaringClass();
    if (!declarer.getName().startsWith("java.")) {
      Effect effect = method == null ? null : method.getAnnotation(Effect.class);
      effect = effect == null ? declarer.getAnnotation(Effect.class) : effect;
      if (effect != null) {
        return effect.value();
      }
      return QUERIES.contains(call.name()) && List.class.isAssignableFrom(owner)
          ? Effect.Kind.NONE
          : Effect.Kind.WORLD;
    }
    if (OF_VALUES.contains(declarer)) {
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
}
