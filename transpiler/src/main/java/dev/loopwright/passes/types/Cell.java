package dev.loopwright.passes.types;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import org.jspecify.annotations.Nullable;

/** A variable of the typed tree, with what is known of its type. */
final class Cell {
  private final Variable variable;
  private final @Nullable OpenType open;
  private boolean widens;
  private int boundInRound;

  /**
   * @param open null if the variable's type is declared
   */
  Cell(Variable variable, @Nullable OpenType open) {
    this.variable = variable;
    this.open = open;
    this.widens = variable.widens();
  }

  Variable variable() {
    return variable;
  }

  Type type() {
    if (open != null) {
      variable.setType(Lattice.settled(open));
    }
    return Lattice.settled(variable.type());
  }

  @Nullable Type declaredType() {
    return open == null ? type() : null;
  }

  /** What assigned values are converted to: the open type itself, if it may grow. */
  Type target() {
    return open != null && widens ? open : type();
  }

  /** Takes the type of the initial value, unless the type is declared or may grow. */
  void initialize(@Nullable Type initial) {
    widens |= initial == null || initial == Type.Special.NULL;
    if (open != null && !widens && initial != null) {
      open.set(initial);
    }
  }

  void markBound(int round) {
    boundInRound = round;
  }

  boolean isBoundIn(int round) {
    return boundInRound == round;
  }

  /** Gives the variable its final type. */
  void finish(Type fallback) {
    Type type = type();
    variable.setType(type == Type.Special.UNKNOWN ? fallback : type);
  }
}
