package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;

/** What one of 11l's operators, built-ins or literals is in Java, given its operands' types. */
@FunctionalInterface
interface Meaning {
  Expr apply(Code code);
}
