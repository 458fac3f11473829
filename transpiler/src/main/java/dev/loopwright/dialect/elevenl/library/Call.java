package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.frontend.calls.ArgumentMatcher;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The arguments of one call of a built-in. A method's receiver is argument 0. An argument is asked
 * for by its position, and by its name where it has one.
 */
final class Call {
  private final ExprBuilder code;
  private final String name;
  private final List<String> labels;
  private final boolean[] taken;

  /** The names that the built-in has asked for, which are offered for a misspelt one. */
  private final List<String> askedFor = new ArrayList<>();

  /** There is a label for each operand; it is empty for one that is passed by position. */
  Call(ExprBuilder code, String name, List<String> labels) {
    this.code = code;
    this.name = name;
    this.labels = labels;
    this.taken = new boolean[labels.size()];
  }

  ExprBuilder code() {
    return code;
  }

  String name() {
    return name;
  }

  /** How many arguments are passed by position. */
  int count() {
    return Collections.frequency(labels, "");
  }

  boolean has(int position, String label) {
    return has(label) || position < count();
  }

  boolean has(String label) {
    askedFor.add(label);
    return labels.contains(label);
  }

  Expr untyped(int position, String label) {
    if (!has(position, label)) {
      String which = label.equals("?") ? "more arguments" : "the argument `" + label + "`";
      throw code.reject(Message.ARGUMENT_MISSING, name, which);
    }
    int index = position < count() ? position : labels.indexOf(label);
    taken[index] = true;
    return code.site().untyped(index);
  }

  Expr untyped(int position) {
    return untyped(position, "?");
  }

  /** An argument as it is, which may be N. */
  Expr nullable(int position) {
    untyped(position);
    return code.site().operand(position);
  }

  Expr value(int position) {
    return code.present(nullable(position));
  }

  Expr value(int position, String label) {
    return position < count() ? value(position) : code.value(untyped(position, label));
  }

  Expr named(String label) {
    return value(Integer.MAX_VALUE, label);
  }

  /** The arguments from a position on. */
  List<Expr> rest(int position) {
    List<Expr> values = new ArrayList<>();
    for (int i = position; i < count(); i++) {
      values.add(nullable(i));
    }
    return values;
  }

  Expr as(int position, Type type) {
    untyped(position);
    return Numerics.argument(code, name, code.site().operand(position, type), type);
  }

  Expr as(int position, String label, Type type) {
    return position < count()
        ? as(position, type)
        : Numerics.argument(code, name, named(label), type);
  }

  /** An argument that may be left out, or be N, for a literal. */
  Expr optional(int position, String label, Object otherwise) {
    Expr fallback = code.literal(otherwise);
    if (!has(position, label)) {
      return fallback;
    }
    Expr given = value(position, label);
    return given.type() == Type.Special.NULL
        ? fallback
        : Numerics.argument(code, name, given, fallback.type());
  }

  /** Whether an argument is given and is not N. */
  boolean gives(int position, String label) {
    return has(position, label) && !untyped(position, label).isNull();
  }

  /** Takes an argument that makes no difference here, such as the only encoding there is. */
  void ignore(int position, String label) {
    if (has(position, label)) {
      untyped(position, label);
    }
  }

  Expr integer(int position) {
    return as(position, INT);
  }

  Expr string(int position) {
    return as(position, STRING);
  }

  Expr list(int position) {
    return Sequences.asList(code, value(position));
  }

  Expr iterable(int position) {
    return Sequences.asIterable(code, value(position));
  }

  Rejection wrongArgument(int position, String expected) {
    Expr given = value(position);
    return new Rejection(given.span(), Message.ARGUMENT_TYPE, name, expected, code.describe(given));
  }

  /** Returns the result, after making sure that every argument went into it. */
  Expr finish(Expr result) {
    for (int i = 0; i < taken.length; i++) {
      if (!taken[i]) {
        Span span = code.site().untyped(i).span();
        throw labels.get(i).isEmpty()
            ? new Rejection(span, Message.TOO_MANY_ARGUMENTS, name)
            : ArgumentMatcher.unknownName(name, labels.get(i), span)
                .suggesting(labels.get(i), askedFor);
      }
    }
    return result;
  }
}
