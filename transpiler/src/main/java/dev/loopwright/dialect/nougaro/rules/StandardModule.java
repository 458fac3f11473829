package dev.loopwright.dialect.nougaro.rules;

import static dev.loopwright.dialect.nougaro.rules.Builtin.As.ANY;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.INDEX;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.LIST;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.REAL;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.STR;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.WHOLE;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.dialect.nougaro.messages.Vocabulary;
import dev.loopwright.runtime.nougaro.Clock;
import dev.loopwright.runtime.nougaro.Maths;
import dev.loopwright.runtime.nougaro.Randoms;
import dev.loopwright.runtime.nougaro.Statistics;
import dev.loopwright.source.Spelling;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of the modules that come with the language. */
public record StandardModule(String name) implements Symbol.Importable {
  public static final List<String> NAMES = List.of("math", "random", "statistics", "time", "debug");
  public static final List<String> LEFT_OUT =
      List.of("webbrowser", "unicodedata", "lorem", "hello", "noug_version", "_conffiles");

  @Override
  public @Nullable Builtin export(String member) {
    return switch (name) {
      case "math" -> pure(math(member));
      case "statistics" -> pure(statistics(member));
      case "random" -> random(member);
      case "time" -> time(member);
      default -> debug(member);
    };
  }

  private static @Nullable Builtin pure(@Nullable Builtin builtin) {
    return builtin == null ? null : builtin.asPure();
  }

  private static @Nullable Builtin math(String name) {
    return switch (name) {
      case "pi", "e" -> field(name, Math.class);
      case "tau", "sqrt_pi", "sqrt_tau" -> field(name, Maths.class);
      case "sin", "cos", "tan" -> Builtin.of(name, 1, Math.class, name, REAL);
      case "degrees" -> Builtin.of(name, 1, Math.class, "toDegrees", REAL);
      case "radians" -> Builtin.of(name, 1, Math.class, "toRadians", REAL);
      case "sqrt", "asin", "acos", "atan" -> Builtin.of(name, 1, Maths.class, name, REAL);
      case "root", "iroot" -> Builtin.of(name, 1, Maths.class, name, REAL, REAL);
      case "isqrt" -> Builtin.of(name, 1, Maths.class, name, WHOLE);
      case "gcd" -> Builtin.of(name, 2, Maths.class, name, WHOLE, WHOLE);
      case "factorial" -> Builtin.of(name, 1, Maths.class, name, INDEX);
      case "log" -> Builtin.of(name, 1, Maths.class, name, ANY, ANY);
      case "log2" -> Builtin.of(name, 1, Maths.class, name, ANY);
      case "floor", "ceil" -> Builtin.of(name, 1, 1, Builtins.toInt(Maths.class, name));
      case "abs" -> Builtin.of(name, 1, 1, new Arithmetic(name));
      default -> null;
    };
  }

  private static Builtin field(String name, Class<?> owner) {
    String field = name.toUpperCase(Locale.ROOT);
    return Builtin.constant(name, (Rule) site -> Exprs.staticField(site.span(), owner, field));
  }

  private static @Nullable Builtin statistics(String name) {
    Class<?> owner = Statistics.class;
    return switch (name) {
      case "mean", "median", "scope", "mode" -> Builtin.of(name, 1, owner, name, LIST);
      case "geometric_mean" -> Builtin.of(name, 1, owner, "geometricMean", LIST);
      case "harmonic_mean" -> Builtin.of(name, 1, owner, "harmonicMean", LIST, LIST);
      case "multimode" -> Builtin.of(name, 1, owner, name, ANY);
      case "quantiles" ->
          Builtin.of(name, 1, 3, Builtins.fresh(Builtin.calling(owner, name, LIST, INDEX, STR)));
      default -> null;
    };
  }

  private static @Nullable Builtin random(String name) {
    return switch (name) {
      case "random" -> Builtin.of(name, 0, Randoms.class, name);
      case "seed" -> Builtin.of(name, 1, Randoms.class, name, ANY);
      case "choice", "shuffle" -> Builtin.of(name, 1, Randoms.class, name, LIST);
      case "randint" -> Builtin.of(name, 2, 2, StandardModule::randint);
      default -> null;
    };
  }

  private static Expr randint(Site site) {
    Builtin.As bound =
        site.type(0) == Primitive.LONG && site.type(1) == Primitive.LONG ? INDEX : WHOLE;
    return Builtin.calling(Randoms.class, "randint", bound, bound).apply(site);
  }

  private static @Nullable Builtin time(String name) {
    return switch (name) {
      case "time", "epoch" -> Builtin.of(name, 0, Clock.class, name);
      case "sleep" -> Builtin.of(name, 1, Clock.class, name, REAL);
      case "sleep_milliseconds" -> Builtin.of(name, 1, Clock.class, "sleepMilliseconds", INDEX);
      case "timezone" -> Builtin.constant(name, Builtin.calling(Clock.class, name));
      default -> null;
    };
  }

  /** Debugging is always off, so its switches do nothing. */
  private static @Nullable Builtin debug(String name) {
    return switch (name) {
      case "is_debug_enabled", "should_print_context", "should_print_time" ->
          Builtin.constant(name, false);
      case "enable",
          "disable",
          "enable_all",
          "disable_all",
          "debug_mode_enable",
          "debug_mode_disable",
          "print_context",
          "stop_print_context",
          "print_time",
          "stop_print_time" ->
          Builtin.of(name, 0, 0, site -> Exprs.nothing(site.span()));
      default -> null;
    };
  }

  @Override
  public List<String> suggestions() {
    return Spelling.words(Vocabulary.MODULE_MEMBERS).stream()
        .filter(member -> export(member) != null)
        .toList();
  }
}
