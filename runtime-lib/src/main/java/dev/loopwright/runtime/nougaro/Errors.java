package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.ProgramError;
import org.jspecify.annotations.Nullable;

/** The run-time errors that several operations share. */
final class Errors {
  private Errors() {}

  static ProgramError divisionByZero() {
    return new ProgramError("division by zero");
  }

  static ProgramError expected(String what, @Nullable Object found) {
    return new ProgramError("expected " + what + ", but got " + Values.typeName(found));
  }

  static ProgramError illegal(String operator, @Nullable Object left, @Nullable Object right) {
    return new ProgramError(
        "`"
            + operator
            + "` does not work between "
            + Values.typeName(left)
            + " and "
            + Values.typeName(right));
  }
}
