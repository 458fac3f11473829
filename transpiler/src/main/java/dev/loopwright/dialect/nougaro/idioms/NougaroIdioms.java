package dev.loopwright.dialect.nougaro.idioms;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.TextIdioms;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.runtime.nougaro.Whole;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The table of Nougaro's idioms.
 *
 * @param mayHavePairs whether a str may have a character that takes two of Java's
 */
public record NougaroIdioms(boolean mayHavePairs) implements Idioms {
  private static final Set<String> MOVING =
      Set.of(
          "of", "copyOf", "get", "pick", "replace", "append", "insert", "pop", "remove", "reverse",
          "repeat");

  @Override
  public @Nullable Expr translate(IdiomSite site) {
    if (site.isOf(Lists.class)) {
      return new ListOperations(site).translate();
    } else if (site.call().isCallOf(Whole.class, "of")) {
      Long value =
          site.operand(0) instanceof Expr.Literal ? Constants.wholeValueOf(site.operand(0)) : null;
      // Half the calls of a recursion return such a constant.
      return value == null || value < 0 || value > 1
          ? null
          : new Expr.LibraryField(
              site.span(), Whole.class, null, value == 0 ? "ZERO" : "ONE", site.type());
    } else if (site.call().isCallOf(Values.class, "str")) {
      return text(site, site.operand(0));
    } else if (site.name().equals("println")
        && site.count() == 2
        && site.operand(1) instanceof Expr.LibraryCall text
        && text.name().equals("toString")
        && text.receiver() != null
        && JavaContainers.isPlainList(text.receiver().type())) {
      return Jdk.method(site.operand(0), "println", site.type(), text.receiver());
    }
    return new StringOperations(site, mayHavePairs).translate();
  }

  @Override
  public boolean onlyMoves(Expr.LibraryCall call) {
    return call.owner() == Lists.class && MOVING.contains(call.name());
  }

  @Override
  public boolean measuresText(Expr.LibraryCall call) {
    return call.isCallOf(Strings.class, "length");
  }

  private static @Nullable Expr text(IdiomSite site, Expr value) {
    if (value.type() == Primitive.BOOLEAN && site.facts().purpose() == Purpose.SINGLE_FILE) {
      return new Expr.Conditional(
          site.span(), value, site.literal("1"), site.literal("0"), Type.STRING);
    } else if (printsAlike(value.type(), JavaContainers::isArray)) {
      return TextIdioms.ofArray(value);
    } else if (printsAlike(value.type(), JavaContainers::isPlainList)) {
      return Jdk.method(value, "toString", Type.STRING);
    }
    return null;
  }

  /** Whether it is ints in containers of one kind, which Java prints as Nougaro does. */
  private static boolean printsAlike(Type type, Predicate<Type> kind) {
    return !type.isNullable()
        && kind.test(type)
        && (JavaContainers.element(type) == Primitive.LONG
            || printsAlike(JavaContainers.element(type), kind));
  }
}
