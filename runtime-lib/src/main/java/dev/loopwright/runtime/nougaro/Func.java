package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function, a method or a class, used as a value. Two are equal when they come from the same
 * definition, which is told by the name: where several share one, a suffix such as {@code @12:5}
 * keeps them apart, and is never shown.
 */
@Effect(Effect.Kind.NONE)
public final class Func {
  /** The code behind a function. */
  @FunctionalInterface
  public interface Body {
    /** Runs with one argument per parameter; those left out are {@link Marker#DEFAULT}. */
    @Nullable Object run(List<@Nullable Object> arguments);
  }

  private final String kind;
  private final String name;
  private final int fewest;
  private final int most;
  private final Body body;

  private Func(String kind, String name, int fewest, int most, Body body) {
    this.kind = kind;
    this.name = name;
    this.fewest = fewest;
    this.most = most;
    this.body = body;
  }

  /** Returns a function that takes from {@code fewest} to {@code most} arguments. */
  public static Func of(String name, int fewest, int most, Body body) {
    return new Func("function", name, fewest, most, body);
  }

  /** Returns a function without parameters. */
  public static Func of(String name, Supplier<@Nullable Object> body) {
    return of(name, 0, 0, arguments -> body.get());
  }

  /** Returns a function with one parameter. */
  public static Func of(String name, UnaryOperator<@Nullable Object> body) {
    return of(name, 1, 1, arguments -> body.apply(arguments.get(0)));
  }

  /** Returns a function with two parameters. */
  public static Func of(String name, BinaryOperator<@Nullable Object> body) {
    return of(name, 2, 2, arguments -> body.apply(arguments.get(0), arguments.get(1)));
  }

  /** Returns a method, whose body already knows its object. */
  public static Func method(String name, int fewest, int most, Body body) {
    return new Func("method", name, fewest, most, body);
  }

  /** Returns a built-in function. A negative {@code most} allows any number of arguments. */
  public static Func builtIn(String name, int fewest, int most, Body body) {
    return new Func("built-in function", name, fewest, most, body);
  }

  /** Returns a class, whose body makes an object. */
  public static Func constructor(String name, Body body) {
    return new Func("class", name, 0, 0, body);
  }

  /** Calls the function. */
  @Effect(Effect.Kind.CALLBACK)
  public @Nullable Object call(@Nullable Object... arguments) {
    return callWith(Arrays.asList(arguments));
  }

  /** Calls the function with the elements of a list. */
  @Effect(Effect.Kind.CALLBACK)
  public @Nullable Object callWith(List<?> arguments) {
    List<@Nullable Object> padded = Lists.copyOf(arguments);
    if (padded.size() < fewest || (most >= 0 && padded.size() > most)) {
      String amount = padded.size() < fewest ? "few" : "many";
      throw new ProgramError("too " + amount + " arguments for `" + shownName() + "`");
    }
    while (padded.size() < most) {
      padded.add(Marker.DEFAULT);
    }
    return body.run(padded);
  }

  boolean isClass() {
    return kind.equals("class");
  }

  String typeName() {
    return switch (kind) {
      case "class" -> "constructor";
      case "method" -> "method";
      default -> "func";
    };
  }

  private String shownName() {
    int suffix = name.indexOf('@');
    return suffix < 0 ? name : name.substring(0, suffix);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Func that && kind.equals(that.kind) && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    if (kind.equals("built-in function") && name.equals("exit")) {
      return "Use exit(), CTRL+C (i.e. interrupt) or CTRL+D (i.e. EOF) to exit.";
    }
    return "<" + kind + " " + shownName() + ">";
  }
}
