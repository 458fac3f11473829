package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.rules.LibraryOverrides;
import dev.loopwright.runtime.lodge.Values;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators that a class may define, and their names in Java. */
public final class OperatorMethods {
  public static final String CALL = "()";
  public static final String INDEX = "[]";
  public static final String STORE = "[]:=";

  /** The store of the brace syntax, which takes the value first. */
  public static final String SET = "[set]";

  public static final String REVERSE = "~";

  private static final Map<String, String> UNARY =
      Map.of(
          "-",
          Operator.NEGATE.methodName(),
          "+",
          "positive",
          "~",
          Operator.COMPLEMENT.methodName(),
          "#",
          "hash");

  /** How a method is found among its class's members, and what Java calls it. */
  public record Naming(String key, String java) {}

  private OperatorMethods() {}

  public static Naming of(Span span, String spelling, int parameters, Type result) {
    String symbol = spelling.equals("==") ? "=" : spelling.equals("[]=") ? STORE : spelling;
    String direct = binary(symbol);
    String reversed = symbol.startsWith(REVERSE) ? binary(symbol.substring(1)) : null;
    if (symbol.equals(CALL)) {
      return new Naming(CALL, "call");
    } else if (symbol.equals(SET) && parameters >= 2) {
      return new Naming(SET, "set");
    } else if (symbol.equals(INDEX) && parameters > 1) {
      return new Naming(INDEX, "get");
    } else if (symbol.equals(STORE) && parameters == 2) {
      return new Naming(STORE, "set");
    } else if (symbol.equals(":") && parameters == 0 && result != Types.NOTHING) {
      String java = result.equals(Type.STRING) ? "toString" : "to_" + TypeNames.word(result);
      return new Naming(ClassInfo.conversion(result), java);
    } else if (UNARY.containsKey(symbol) && parameters == 0) {
      return new Naming(ClassInfo.unary(symbol), UNARY.get(symbol));
    } else if (direct != null && parameters == 1) {
      return new Naming(symbol, direct);
    } else if (reversed != null && parameters == 1) {
      return new Naming(symbol, reversed + "Reversed");
    }
    throw new Rejection(
        span, Message.NO_OPERATOR_METHOD, spelling, Words.count(parameters, "parameter"));
  }

  private static @Nullable String binary(String symbol) {
    return switch (symbol) {
      case "+", "-", "*", "/", "%", "&", "|", "^", "!=", "<", "<=", ">", ">=" ->
          Operator.infix(symbol).methodName();
      case "=" -> Operator.EQUAL.methodName();
      case "and", "or", "xor" -> "logical_" + symbol;
      case "<<" -> "shiftLeft";
      case ">>" -> "shiftRight";
      case "//" -> "quotient";
      case "**" -> "power";
      case "/^" -> "root";
      case "@" -> "at";
      case "$" -> "dollar";
      case "~" -> "tilde";
      case INDEX -> "get";
      default -> null;
    };
  }

  /** Lets sets, dictionaries and lists see the class's own {@code =} and {@code #}. */
  public static void addEquality(ClassInfo info, Classes classes) {
    Signature equal = info.methods().get("=");
    Signature hash = info.methods().get(ClassInfo.unary("#"));
    boolean comparesOwnKind =
        equal != null
            && info.type().parts().isEmpty()
            && classes.fits(info.type(), equal.parameterTypes().get(0));
    if (equal != null && comparesOwnKind) {
      Span span = equal.function().span();
      LibraryOverrides.addEquals(
          info.declaration(),
          span,
          other -> Exprs.call(span, Exprs.self(span), equal.function(), List.of(other)));
    }
    if (hash != null) {
      Span span = hash.function().span();
      Expr own = Exprs.call(span, Exprs.self(span), hash.function(), List.of());
      Expr code =
          hash.result() == Types.INT ? own : Exprs.callStatic(span, Values.class, "hash", own);
      LibraryOverrides.addHashCode(info.declaration(), code);
    } else if (comparesOwnKind) {
      LibraryOverrides.addHashCode(info.declaration(), null);
    }
  }
}
