package dev.loopwright.dialect.lolcode;

import dev.loopwright.dialect.lolcode.rules.Arithmetic;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BinaryContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** The idiom {@code BOTH SAEM x AN BIGGR OF x AN y} and its kin, which is how LOLCODE orders. */
record Ordering(ExpressionContext subject, Arithmetic extreme, ExpressionContext other) {
  /** The idiom, if these operands of a comparison are it. */
  static @Nullable Ordering in(ExpressionContext left, ExpressionContext right) {
    Ordering ordering = of(left, right, true);
    return ordering == null ? of(right, left, false) : ordering;
  }

  /** Whether evaluating it may run one of the program's functions. */
  static boolean calls(ParseTree tree) {
    return ParseTrees.any(
        tree,
        node ->
            node instanceof BareCallContext
                || (node instanceof NamedContext call
                    && call.callee != null
                    && !isOfLibrary(call)));
  }

  /** Whether it calls STRING, which changes nothing. */
  static boolean isOfLibrary(NamedContext call) {
    ReferenceContext owner = Syntax.isOwn(call.reference(0)) ? call.callee : call.reference(0);
    return owner.getStart().getText().equals(Library.STRING.name());
  }

  private static @Nullable Ordering of(
      ExpressionContext subject, ExpressionContext against, boolean subjectIsFirst) {
    if (!(against instanceof BinaryContext binary)) {
      return null;
    }
    Arithmetic extreme = Arithmetic.of(binary.operator);
    if (extreme != Arithmetic.BIGGR && extreme != Arithmetic.SMALLR) {
      return null;
    }
    for (int i = 0; i < 2; i++) {
      ExpressionContext other = binary.expression(1 - i);
      boolean otherIsLast = subjectIsFirst && i == 0;
      if (alike(subject, binary.expression(i))
          && !calls(subject)
          && (otherIsLast || !calls(other))) {
        return new Ordering(subject, extreme, other);
      }
    }
    return null;
  }

  private static boolean alike(ParseTree left, ParseTree right) {
    if (left.getClass() != right.getClass() || left.getChildCount() != right.getChildCount()) {
      return false;
    }
    for (int i = 0; i < left.getChildCount(); i++) {
      if (!alike(left.getChild(i), right.getChild(i))) {
        return false;
      }
    }
    return left.getChildCount() > 0 || left.getText().equals(right.getText());
  }
}
