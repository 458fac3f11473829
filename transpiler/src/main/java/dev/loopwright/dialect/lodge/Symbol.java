package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.Signature;

/** What a name in an expression stands for. */
sealed interface Symbol permits Symbol.Local, Symbol.Named, Symbol.Member, Narrowing {
  /** A variable or a parameter, and the function that it belongs to. */
  record Local(Variable variable, Frame frame) implements Symbol {}

  /** A function that is defined with a name. */
  record Named(Signature signature) implements Symbol {}

  /** A member of the class around. */
  record Member() implements Symbol {}
}
