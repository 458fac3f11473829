package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;

/** Comparison and division of NUMBARs, which count as the same if they are very close. */
@Effect(Effect.Kind.NONE)
public final class Numbars {
  private static final float EPSILON = Math.ulp(1f);

  private Numbars() {}

  /** {@code BOTH SAEM}. */
  public static boolean same(float left, float right) {
    return Math.abs(left - right) < EPSILON;
  }

  /** {@code DIFFRINT}. */
  public static boolean different(float left, float right) {
    return Math.abs(left - right) > EPSILON;
  }

  /** {@code BOTH SAEM left AN BIGGR OF left AN right}. */
  public static boolean atLeast(float left, float right) {
    return same(left, Math.max(left, right));
  }

  /** {@code BOTH SAEM left AN SMALLR OF left AN right}. */
  public static boolean atMost(float left, float right) {
    return same(left, Math.min(left, right));
  }

  /** {@code DIFFRINT left AN BIGGR OF left AN right}. */
  public static boolean less(float left, float right) {
    return different(left, Math.max(left, right));
  }

  /** {@code DIFFRINT left AN SMALLR OF left AN right}. */
  public static boolean greater(float left, float right) {
    return different(left, Math.min(left, right));
  }

  /** {@code QUOSHUNT OF}. A divisor that is the same as zero is an error. */
  public static float divide(float dividend, float divisor) {
    return dividend / nonZero(divisor);
  }

  /** {@code MOD OF}. A divisor that is the same as zero is an error. */
  public static float remainder(float dividend, float divisor) {
    return dividend % nonZero(divisor);
  }

  private static float nonZero(float divisor) {
    if (same(divisor, 0)) {
      throw new ProgramError("division by zero");
    }
    return divisor;
  }
}
