package dev.loopwright.passes.size;

import dev.loopwright.ast.Function;

/** A method that holds some of the code of another. */
record Part(Function function, Ending ending) {
  /** How control comes back from a part, which decides what it can do for its variables. */
  enum Ending {
    /** It runs to its end and yields nothing, so it can return one variable that it assigns. */
    PLAIN,
    /** Its result is taken: by a value, or by the jump that it asks for. */
    WITH_RESULT,
    /** The whole method ends with it, so nothing reads what it assigns. */
    LAST
  }
}
