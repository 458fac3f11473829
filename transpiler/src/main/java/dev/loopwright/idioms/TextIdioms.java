package dev.loopwright.idioms;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.Text;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Idioms for text and for printing. */
public record TextIdioms(IdiomSite site) {
  @Nullable Expr translate() {
    if (site.call().receiver() != null
        && site.formerType(0).is(PrintStream.class)
        && site.count() == 2) {
      return print(site.operand(1));
    } else if (site.call().isCallOf(Console.class, "exit")
        && site.formerType(0) == Primitive.INT
        && site.facts().purpose() == Purpose.SINGLE_FILE
        && !site.facts().catches()) {
      return Jdk.call(site.span(), System.class, "exit", site.type(), site.operand(0));
    } else if (site.call().isCallOf(String.class, "join")
        && JavaContainers.isArray(site.operand(1).type())) {
      return Typed.callStatic(
          site.span(), String.class, "join", Type.STRING, site.operand(0), site.operand(1));
    } else if (site.call().isCallOf(String.class, "valueOf")
        || (site.call().receiver() != null
            && site.name().equals("toString")
            && site.count() == 1)) {
      return changedToArray(0) ? ofArray(site.operand(0)) : null;
    }
    return !site.isOf(Text.class) || site.facts().purpose() == Purpose.RUNNING
        ? (site.call().isCallOf(Text.class, "split") ? split() : null)
        : switch (site.name()) {
          case "repeat" -> Jdk.method(site.operand(0), "repeat", Type.STRING, site.natural(1));
          case "toLower", "toUpper" ->
              Jdk.method(
                  site.operand(0),
                  site.name() + "Case",
                  Type.STRING,
                  new Expr.LibraryField(
                      site.span(), Locale.class, null, "ROOT", Type.of(Locale.class)));
          case "reversed" ->
              Jdk.method(
                  Jdk.method(
                      Jdk.construct(
                          site.span(),
                          StringBuilder.class,
                          Type.of(StringBuilder.class),
                          site.operand(0)),
                      "reverse",
                      Type.of(StringBuilder.class)),
                  "toString",
                  Type.STRING);
          case "padLeft", "padRight" -> pad();
          case "split" -> split();
          default -> null;
        };
  }

  private boolean changedToArray(int operand) {
    return JavaContainers.isArray(site.operand(operand).type())
        && !JavaContainers.isArray(site.formerType(operand));
  }

  /**
   * An array as a list's {@code toString} gives it; null if that holds more than arrays, numbers
   * and text.
   */
  public static @Nullable Expr ofArray(Expr array) {
    Type element = JavaContainers.element(array.type());
    Type innermost = element;
    while (JavaContainers.isArray(innermost)) {
      innermost = JavaContainers.element(innermost);
    }
    return innermost.representation() instanceof Primitive || JavaContainers.isOrdinary(innermost)
        ? Jdk.call(
            array.span(),
            Arrays.class,
            JavaContainers.isArray(element) ? "deepToString" : "toString",
            Type.STRING,
            array)
        : null;
  }

  private @Nullable Expr print(Expr value) {
    if (!site.name().startsWith("print")) {
      return null;
    } else if (changedToArray(1)) {
      Expr text = ofArray(value);
      return text == null ? null : Jdk.method(site.operand(0), site.name(), site.type(), text);
    } else if (!(value instanceof Expr.LibraryCall call
        && call.name().equals("formatted")
        && call.receiver() != null
        && call.receiver().literalText() != null
        && site.facts().isUnused())) {
      return null;
    } else {
      List<Expr> arguments = new ArrayList<>(call.arguments());
      arguments.add(
          0,
          site.literal(
              call.receiver().literalText() + (site.name().equals("println") ? "%n" : "")));
      return Jdk.method(site.operand(0), "printf", site.type(), arguments.toArray(new Expr[0]));
    }
  }

  private @Nullable Expr pad() {
    Long width = Constants.wholeValueOf(site.operand(1));
    if (width == null
        || width < 1
        || !site.mayBeSlower()
        || (site.count() == 3 && !" ".equals(site.operand(2).literalText()))) {
      return null;
    }
    Expr value = site.operand(0);
    Expr shown =
        value.isCallOf(String.class, "valueOf")
                && JavaContainers.isOrdinary(Typed.operandsOf(value).get(0).type())
            ? Typed.operandsOf(value).get(0)
            : value;
    return Jdk.method(
        site.literal(
            "%"
                + (site.name().equals("padRight") ? "-" : "")
                + width
                + conversionFor(shown.type())),
        "formatted",
        Type.STRING,
        shown);
  }

  /** The letter with which a format prints a whole number or text. */
  public static char conversionFor(Type type) {
    return type.representation() instanceof Primitive number
            && number.isIntegral()
            && number != Primitive.CHAR
        ? 'd'
        : 's';
  }

  private @Nullable Expr split() {
    String separator = site.operand(1).literalText();
    boolean isArray = JavaContainers.isArray(site.type());
    // Java splits at one plain character without a regular expression.
    if (separator == null
        || !separator.matches("[\\w ,;:/=#&<>@!%~'\"\t\n-]+")
        || !(site.mayBeSlower() || (isArray && separator.length() == 1))) {
      return null;
    }
    Expr parts =
        Jdk.method(
            site.operand(0),
            "split",
            new Type.Array(Type.STRING),
            site.operand(1),
            site.literal(-1));
    if (isArray) {
      return parts;
    }
    Expr list =
        Typed.callStatic(site.span(), List.class, "of", Type.of(List.class, Type.STRING), parts);
    return JavaContainers.isPlainList(site.type()) && !site.facts().resultChanges()
        ? list
        : new ListIdioms(site).from(list);
  }
}
