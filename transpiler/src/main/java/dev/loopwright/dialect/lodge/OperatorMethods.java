package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.lodge.Values;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Map;

/** The operators that a class may define, and their names in Java. */
final class OperatorMethods {
  static final String CALL = "()";
  static final String INDEX = "[]";
  static final String STORE = "[]:=";
  static final String REVERSE = "~";

  private static final Map<String, String> BINARY =
      Map.ofEntries(
          Map.entry("+", "plus"),
          Map.entry("-", "minus"),
          Map.entry("*", "times"),
          Map.entry("/", "divided_by"),
          Map.entry("//", "quotient"),
          Map.entry("%", "remainder"),
          Map.entry("**", "power"),
          Map.entry("/^", "root"),
          Map.entry("&", "and"),
          Map.entry("|", "or"),
          Map.entry("^", "xor"),
          Map.entry("@", "at"),
          Map.entry("$", "dollar"),
          Map.entry("~", "tilde"),
          Map.entry("=", "is_equal_to"),
          Map.entry("!=", "differs_from"),
          Map.entry("<", "is_less_than"),
          Map.entry("<=", "is_at_most"),
          Map.entry(">", "is_greater_than"),
          Map.entry(">=", "is_at_least"),
          Map.entry(INDEX, "get"));
  private static final Map<String, String> UNARY =
      Map.of("-", "negate", "+", "positive", "~", "complement", "#", "hash");

  /** How a method is found among its class's members, and what Java calls it. */
  record Names(String key, String java) {}

  private OperatorMethods() {}

  static Names of(Span span, String spelling, int parameters, Type result) {
    String symbol = spelling.equals("==") ? "=" : spelling.equals("[]=") ? STORE : spelling;
    String reversed = symbol.startsWith(REVERSE) ? BINARY.get(symbol.substring(1)) : null;
    if (symbol.equals(CALL)) {
      return new Names(CALL, "call");
    } else if (symbol.equals(STORE) && parameters == 2) {
      return new Names(STORE, "set");
    } else if (symbol.equals(":") && parameters == 0 && result != Types.NOTHING) {
      String java = result.equals(Type.STRING) ? "toString" : "to_" + TypeNames.word(result);
      return new Names(ClassInfo.conversion(result), java);
    } else if (UNARY.containsKey(symbol) && parameters == 0) {
      return new Names(ClassInfo.unary(symbol), UNARY.get(symbol));
    } else if (BINARY.containsKey(symbol) && parameters == 1) {
      return new Names(symbol, BINARY.get(symbol));
    } else if (reversed != null && parameters == 1) {
      return new Names(symbol, reversed + "_reversed");
    }
    throw new Rejection(
        span,
        "there is no operator method `" + spelling + "` with " + parameters + " parameter(s)",
        "a conversion is written `fun : () str`, and a store `fun []:= (int index, T value)`");
  }

  /** Whether every Java object has this method already. */
  static boolean isInherited(String key) {
    return key.equals(ClassInfo.conversion(Type.STRING));
  }

  /** Lets sets, dictionaries and lists see the class's own {@code =} and {@code #}. */
  static void addEquality(ClassInfo info, Classes classes) {
    Signature equal = info.methods().get("=");
    Signature hash = info.methods().get(ClassInfo.unary("#"));
    boolean comparesOwnKind =
        equal != null && classes.fits(info.type(), equal.parameterTypes().get(0));
    if (equal != null && comparesOwnKind) {
      Span span = equal.function().span();
      Variable other = Variable.declared(span, "other", Type.DYNAMIC);
      Variable same = Variable.declared(span, "that", info.type());
      Expr test = Exprs.instanceOf(span, Exprs.read(span, other), info.type(), same);
      Expr call =
          Exprs.call(span, Exprs.self(span), equal.function(), List.of(Exprs.read(span, same)));
      override(
          info, "equals", List.of(other), Types.BOOL, Exprs.binary(span, Operator.AND, test, call));
    }
    if (hash != null) {
      Span span = hash.function().span();
      Expr own = Exprs.call(span, Exprs.self(span), hash.function(), List.of());
      Expr code =
          hash.result() == Types.INT ? own : Exprs.callStatic(span, Values.class, "hash", own);
      override(info, "hashCode", List.of(), Types.INT, code);
    } else if (comparesOwnKind) {
      // Nothing says which objects are equal, so all must hash alike.
      override(info, "hashCode", List.of(), Types.INT, Exprs.literal(info.declaration().span(), 0));
    }
  }

  private static void override(
      ClassInfo info, String name, List<Variable> parameters, Type result, Expr value) {
    Span span = value.span();
    Function method = new Function(span, name).mark(Function.Trait.OVERRIDES_LIBRARY);
    method.setParameters(parameters).setResult(result);
    info.declaration().addMethod(method.setBody(Stmt.block(span, new Stmt.Return(span, value))));
  }
}
