package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Refuses what a class file cannot hold, and no splitting helps with. */
final class Refusals {
  private static final int LONGEST_METHOD = 65_000;
  private static final int MOST_PARAMETER_SLOTS = 255;
  private static final int MOST_ENUM_CONSTANTS = 3_000;
  private static final int MOST_POOL_ENTRIES = 64_000;

  private Refusals() {}

  static void checkLength(Span span, long bytes) {
    if (bytes > LONGEST_METHOD) {
      throw new Rejection(span, CoreMessage.CODE_TOO_LARGE);
    }
  }

  /** A longer text is not a constant in the Java. */
  static void checkLabels(Stmt.Switch choice) {
    for (Stmt.Case each : choice.cases()) {
      for (Expr label : each.values()) {
        if (Trees.anyExpr(label, Refusals::isLongText)) {
          throw new Rejection(label.span(), CoreMessage.CASE_TEXT_TOO_LONG);
        }
      }
    }
  }

  private static boolean isLongText(Expr expr) {
    return expr instanceof Expr.Literal literal
        && literal.value() instanceof String text
        && text.length() > Size.LONGEST_TEXT;
  }

  static void checkFields(TypeDeclaration type, long bytes) {
    boolean isEnum = type.kind() == TypeDeclaration.Kind.ENUM;
    if (isEnum
        ? type.fields().size() > MOST_ENUM_CONSTANTS
        : bytes > LONGEST_METHOD - Size.COMPILABLE) {
      throw new Rejection(type.span(), CoreMessage.TOO_MANY_MEMBERS, type.name());
    }
  }

  static void checkPool(Span span, int entries) {
    if (entries > MOST_POOL_ENTRIES) {
      throw new Rejection(span, CoreMessage.TOO_MANY_CONSTANTS);
    }
  }

  static void checkParameters(Function function) {
    checkParameters(function.span(), function.parameters(), function.owner() != null);
  }

  /** Java passes a lambda what it captures, as further parameters. */
  static void checkParameters(Expr.Lambda lambda, Set<Variable> globals) {
    List<Variable> all = new ArrayList<>(lambda.parameters());
    Uses.of(lambda).free().stream().filter(each -> !globals.contains(each)).forEach(all::add);
    checkParameters(lambda.span(), all, true);
  }

  private static void checkParameters(Span span, List<Variable> parameters, boolean hasObject) {
    int slots = hasObject ? 1 : 0;
    for (Variable parameter : parameters) {
      Type type = parameter.type().representation();
      slots += type == Type.Primitive.LONG || type == Type.Primitive.DOUBLE ? 2 : 1;
    }
    if (slots > MOST_PARAMETER_SLOTS) {
      throw new Rejection(span, CoreMessage.TOO_MANY_PARAMETERS, MOST_PARAMETER_SLOTS);
    }
  }
}
