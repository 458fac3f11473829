package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function that is kept in a variable or a slot. */
@Effect(Effect.Kind.CALLBACK)
public final class Funkshun {
  /** What a function does. */
  @FunctionalInterface
  public interface Body {
    /** Runs for the BUKKIT {@code me}, with as many arguments as the function takes. */
    @Nullable Object run(Bukkit me, @Nullable Object[] arguments);
  }

  private final String name;
  private final int arity;
  private final Body body;

  private Funkshun(String name, int arity, Body body) {
    this.name = name;
    this.arity = arity;
    this.body = body;
  }

  /** A function that takes {@code arity} arguments, and is called {@code name} in messages. */
  @Effect(Effect.Kind.NONE)
  public static Funkshun of(String name, int arity, Body body) {
    return new Funkshun(name, arity, body);
  }

  /** A function without parameters that needs no {@code ME}. */
  @Effect(Effect.Kind.NONE)
  public static Funkshun of(String name, Supplier<@Nullable Object> body) {
    return of(name, 0, (me, arguments) -> body.get());
  }

  /** A function with one parameter that needs no {@code ME}. */
  @Effect(Effect.Kind.NONE)
  public static Funkshun of(String name, UnaryOperator<@Nullable Object> body) {
    return of(name, 1, (me, arguments) -> body.apply(arguments[0]));
  }

  /** A function with two parameters that needs no {@code ME}. */
  @Effect(Effect.Kind.NONE)
  public static Funkshun of(String name, BinaryOperator<@Nullable Object> body) {
    return of(name, 2, (me, arguments) -> body.apply(arguments[0], arguments[1]));
  }

  /** Calls the function with an empty BUKKIT as its {@code ME}. */
  public @Nullable Object call(@Nullable Object... arguments) {
    return callOn(new Bukkit(), arguments);
  }

  /** Calls the function for the BUKKIT {@code me}. */
  public @Nullable Object callOn(Bukkit me, @Nullable Object... arguments) {
    if (arguments.length != arity) {
      String takes = arity == 1 ? "1 argument" : arity + " arguments";
      throw new ProgramError("`" + name + "` takes " + takes + ", not " + arguments.length);
    }
    return body.run(me, arguments);
  }
}
