package dev.loopwright.dialect.elevenl.idioms;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.Streams;
import dev.loopwright.idioms.TextIdioms;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Formats;
import dev.loopwright.runtime.elevenl.Strings;
import dev.loopwright.runtime.elevenl.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Idioms that make and take apart strings. */
record StringIdioms(IdiomSite site) {
  private static final Pattern FIELD = Pattern.compile("##|#(?=[.<\\d])(<?)(\\d*)(\\.\\d*)?|%");

  @Nullable Expr translate() {
    if (site.call().isCallOf(Strings.class, "chars")) {
      return chars();
    } else if (site.call().isCallOf(Values.class, "text")) {
      return text(site.operand(0));
    } else if (site.call().isCallOf(Elements.class, "join")) {
      return join(site.operand(0), site.operand(1));
    } else if (!site.mayBeSlower()) {
      return null;
    } else if (site.isOf(Formats.class)) {
      return site.name().equals("format")
          ? format()
          : site.name().equals("hex")
                  && JavaContainers.isOrdinary(site.formerType(0))
                  && site.formerType(0) instanceof Primitive
              ? formatted("%X", site.operands())
              : null;
    } else if (site.isOf(Strings.class)) {
      return ofStrings(site.operand(0));
    }
    return site.call().isCallOf(Builtins.class, "check")
            && site.mayFailDifferently()
            && site.operands().stream().skip(1).allMatch(Expr::isSimple)
        ? check()
        : null;
  }

  private Expr check() {
    Expr failure =
        Jdk.construct(
            site.span(),
            AssertionError.class,
            Type.of(AssertionError.class),
            site.operands().subList(1, site.count()).toArray(new Expr[0]));
    return Typed.sequence(
        List.of(
            Stmt.ifThen(
                site.span(), Typed.not(site.operand(0)), new Stmt.Throw(site.span(), failure))),
        Exprs.nothing(site.span()));
  }

  private @Nullable Expr chars() {
    if (JavaContainers.isArray(site.type())) {
      return Jdk.method(site.operand(0), "toCharArray", site.type());
    }
    Streams streams = new Streams(site);
    return streams.collect(
        streams.map(
            Jdk.method(site.operand(0), "chars", Type.of(IntStream.class)),
            Jdk.lambda(site.span(), "c", Primitive.INT, code -> Typed.cast(code, Primitive.CHAR)),
            false));
  }

  private @Nullable Expr ofStrings(Expr text) {
    boolean pure = site.operands().stream().allMatch(site.facts()::isPure);
    return switch (site.name()) {
      case "slice" ->
          pure && text.isSimple() && site.formerType(1) == Primitive.INT ? slice(text) : null;
      case "last" ->
          site.let(
              text,
              "text",
              held ->
                  Jdk.method(
                      held,
                      "charAt",
                      site.type(),
                      Typed.binary(Operator.SUBTRACT, length(held), site.literal(1))));
      case "isDigit" ->
          text.isSimple() && text.type() == Primitive.CHAR
              ? Typed.binary(
                  Operator.AND,
                  Typed.binary(Operator.GREATER_OR_EQUAL, text, site.literal('0')),
                  Typed.binary(Operator.LESS_OR_EQUAL, text, site.literal('9')))
              : null;
      default -> null;
    };
  }

  private static Expr length(Expr text) {
    return Jdk.method(text, "length", Primitive.INT);
  }

  /** 11l cuts the bounds to the string. */
  private @Nullable Expr slice(Expr text) {
    Expr end =
        Jdk.call(
            site.span(),
            Math.class,
            "min",
            Primitive.INT,
            site.natural(site.count() - 1),
            length(text));
    if (site.count() == 2) {
      return Jdk.method(text, "substring", Type.STRING, end);
    }
    return Objects.equals(Constants.wholeValueOf(site.operand(1)), 0L)
        ? Jdk.method(text, "substring", Type.STRING, site.literal(0), end)
        : null;
  }

  /** Null where 11l's text for the value is not Java's. */
  private @Nullable Expr text(Expr value) {
    if (value.type() == Primitive.BOOLEAN && site.facts().purpose() == Purpose.SINGLE_FILE) {
      return new Expr.Conditional(
          site.span(), value, site.literal("1B"), site.literal("0B"), Type.STRING);
    }
    if (!(value.type().underlying() instanceof Type.User user
        && user.declaration().kind() == TypeDeclaration.Kind.RECORD
        && RuntimeTypes.isTuple(site.formerType(0)))) {
      return null;
    }
    List<Variable> items =
        user.declaration().fields().stream().map(Stmt.Declare::variable).toList();
    return value.type().isNullable() || !items.stream().allMatch(item -> printsAlike(item.type()))
        ? null
        : site.let(
            value,
            "tuple",
            held -> {
              Expr text = site.literal("(");
              for (Variable item : items) {
                text =
                    joined(
                        joined(text, new Expr.Field(site.span(), held, item, item.type())),
                        site.literal(item == items.get(items.size() - 1) ? ")" : ", "));
              }
              return text;
            });
  }

  private Expr joined(Expr left, Expr right) {
    return new Expr.Binary(site.span(), Operator.ADD, left, right, Type.STRING);
  }

  private static boolean printsAlike(Type type) {
    return (JavaContainers.isOrdinary(type) && type != Primitive.BOOLEAN)
        || (type instanceof Type.Alias && type.representation() == Primitive.INT);
  }

  private @Nullable Expr join(Expr elements, Expr separator) {
    Type element = JavaContainers.element(elements.type());
    if (element == Primitive.CHAR
        && JavaContainers.isArray(elements.type())
        && "".equals(separator.literalText())) {
      return Jdk.construct(site.span(), String.class, Type.STRING, elements);
    } else if (!printsAlike(element)
        || !(site.mayBeSlower()
            || (JavaContainers.isArray(elements.type()) && !site.facts().isRepeated()))
        || !site.facts().isPure(separator)) {
      return null;
    }
    return new Streams(site).joined(elements, separator);
  }

  /** A format whose fields all take whole numbers or text. */
  private @Nullable Expr format() {
    String template = site.operand(0).literalText();
    List<Expr> values = new ArrayList<>(site.operands().subList(1, site.count()));
    StringBuilder java = new StringBuilder();
    Matcher field = FIELD.matcher(Objects.requireNonNullElse(template, ""));
    int used = 0;
    while (field.find()) {
      if (field.group(1) == null) {
        field.appendReplacement(java, field.group().equals("%") ? "%%" : "#");
        continue;
      }
      String dot = Objects.requireNonNullElse(field.group(3), "");
      String width = field.group(2);
      Expr value = used == values.size() || dot.length() > 1 ? null : printable(used);
      boolean padsWithZeros = width.startsWith("0");
      if (value == null
          || width.matches("0+")
          || (padsWithZeros
              && !(field.group(1).isEmpty()
                  && site.facts().bounds(used + 1).isNeverNegative()
                  && TextIdioms.conversionFor(value.type()) == 'd'))) {
        return null;
      }
      values.set(used++, value);
      field.appendReplacement(
          java,
          "%"
              + (width.isEmpty() ? "" : field.group(1).replace('<', '-') + width)
              + TextIdioms.conversionFor(value.type())
              + (width.isEmpty() ? "" : dot));
    }
    return template == null || used < values.size()
        ? null
        : formatted(field.appendTail(java).toString(), values);
  }

  private @Nullable Expr printable(int field) {
    Expr value = site.operand(field + 1);
    if (value.type() == Primitive.BOOLEAN) {
      return text(value);
    } else if (JavaContainers.isArray(value.type())) {
      return printsAlike(JavaContainers.element(value.type())) ? TextIdioms.ofArray(value) : null;
    }
    return printsAlike(value.type())
            || (JavaContainers.isPlainList(value.type())
                && !value.type().isNullable()
                && printsAlike(JavaContainers.element(value.type())))
        ? value
        : null;
  }

  private Expr formatted(String template, List<Expr> values) {
    return Jdk.method(
        site.literal(template), "formatted", Type.STRING, values.toArray(new Expr[0]));
  }
}
