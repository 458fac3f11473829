package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.frontend.calls.Signature;

/** What a name in an expression stands for. */
interface Symbol {
  /** A variable or a parameter, and the function that it belongs to. */
  record Local(Variable variable, Frame frame) implements Symbol {}

  /** A function that is defined with a name. */
  record Named(Signature signature) implements Symbol {}

  /** A member of a class around. */
  record Member(ClassInfo owner) implements Symbol {}
}
