package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.TIME;
import static dev.loopwright.dialect.elevenl.model.Types.TIME_DELTA;

import dev.loopwright.ast.Expr;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.runtime.elevenl.Time;
import dev.loopwright.runtime.elevenl.TimeDelta;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The module {@code time}, with the types Time and TimeDelta. */
final class TimeModule {
  private static final List<String> UNITS =
      List.of("days", "hours", "minutes", "seconds", "milliseconds", "microseconds", "weeks");

  private TimeModule() {}

  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "time:perf_counter" -> code.call(Builtins.class, "perfCounter");
      case "time:today" -> code.call(Time.class, "today");
      case "time:from_unix_time" -> code.call(Time.class, "ofUnixTime", call.as(0, DOUBLE));
      case "time:strptime" ->
          code.call(
              Time.class, "parse", call.as(0, "string", STRING), call.as(1, "format", STRING));
      default -> null;
    };
  }

  static Expr time(Call call) {
    ExprBuilder code = call.code();
    if (call.has("unix_time")) {
      return code.call(Time.class, "ofUnixTime", code.convert(call.named("unix_time"), DOUBLE));
    } else if (call.count() == 1 && call.value(0).type().equals(TIME)) {
      return call.value(0);
    }
    List<Expr> fields =
        new ArrayList<>(
            List.of(
                call.as(0, "year", INT), call.optional(1, "month", 1), call.optional(2, "day", 1)));
    if (call.has(3, "hour") || call.has("minute") || call.has("second")) {
      fields.addAll(
          List.of(
              call.optional(3, "hour", 0),
              call.optional(4, "minute", 0),
              call.optional(5, "second", 0.0)));
    }
    return code.call(Time.class, "of", fields);
  }

  static Expr delta(Call call) {
    ExprBuilder code = call.code();
    Expr sum = null;
    for (String unit : UNITS) {
      if (call.has(unit)) {
        Expr part =
            code.call(
                TimeDelta.class,
                "of" + Character.toUpperCase(unit.charAt(0)) + unit.substring(1),
                code.convert(call.named(unit), DOUBLE));
        sum = sum == null ? part : code.method(sum, "plus", part);
      }
    }
    if (sum == null) {
      throw code.reject(Message.UNNAMED_DURATION);
    }
    return sum;
  }

  static @Nullable Expr method(Call call) {
    ExprBuilder code = call.code();
    Expr receiver = call.value(0);
    if (receiver.type().equals(TIME_DELTA)) {
      return call.name().equals("days") ? code.method(receiver, "days") : null;
    }
    return switch (call.name()) {
      case "unix_time" -> code.method(receiver, "unixTime");
      case "strftime" -> code.method(receiver, "strftime", call.as(1, "format", STRING));
      case "format" -> code.method(receiver, "format", call.as(1, "fmt", STRING));
      default -> null;
    };
  }
}
