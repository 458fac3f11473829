package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.math.BigInteger;

/** Float arithmetic, where Nougaro's differs from Java's. */
@Effect(Effect.Kind.NONE)
public final class Floats {
  private static final long LARGEST_EXACT = 1L << 53;

  private Floats() {}

  /** {@code dividend / divisor}; a divisor of zero is an error. */
  public static double divide(double dividend, double divisor) {
    if (divisor == 0) {
      throw Errors.divisionByZero();
    }
    return dividend / divisor;
  }

  /** Returns the float nearest to the exact quotient. */
  public static double divide(long dividend, long divisor) {
    return isExact(dividend) && isExact(divisor)
        ? divide((double) dividend, (double) divisor)
        : divide(BigInteger.valueOf(dividend), BigInteger.valueOf(divisor));
  }

  /** Returns the float nearest to the exact quotient. */
  public static double divide(Whole dividend, Whole divisor) {
    return dividend.big == null && divisor.big == null
        ? divide(dividend.small, divisor.small)
        : divide(dividend.toBigInteger(), divisor.toBigInteger());
  }

  static double divide(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Errors.divisionByZero();
    }
    // A quotient of some 64 bits, the last set when anything is left over, rounds only once.
    int shift = Long.SIZE + divisor.bitLength() - dividend.bitLength();
    BigInteger[] parts =
        dividend
            .abs()
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(divisor.abs().shiftLeft(Math.max(-shift, 0)));
    BigInteger bits = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    double size = Math.scalb(bits.doubleValue(), -shift);
    if (Double.isInfinite(size)) {
      throw new ProgramError("the result of `/` is too large for a float");
    }
    return (dividend.signum() < 0) == (divisor.signum() < 0) ? size : -size;
  }

  private static boolean isExact(long number) {
    return -LARGEST_EXACT <= number && number <= LARGEST_EXACT;
  }

  /** {@code dividend % divisor}, which has the sign of the divisor. */
  public static double mod(double dividend, double divisor) {
    if (divisor == 0) {
      throw Errors.divisionByZero();
    }
    double rest = dividend % divisor;
    if (rest == 0) {
      return Math.copySign(0, divisor);
    }
    return (rest < 0) == (divisor < 0) ? rest : rest + divisor;
  }

  /** {@code dividend // divisor}: the whole quotient that goes with {@link #mod}. */
  public static double floorDiv(double dividend, double divisor) {
    double rest = dividend % divisor;
    double quotient = divide(dividend - rest, divisor);
    if (rest != 0 && (rest < 0) != (divisor < 0)) {
      quotient--;
    }
    if (quotient == 0) {
      return Math.copySign(0, dividend / divisor);
    }
    double floor = Math.floor(quotient);
    return quotient - floor > 0.5 ? floor + 1 : floor;
  }

  /** {@code base ^ exponent}; it is an error when finite operands give no finite result. */
  public static double pow(double base, double exponent) {
    if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
      return 1;
    }
    double result = Math.pow(base, exponent);
    if (Double.isFinite(result) || !Double.isFinite(base) || !Double.isFinite(exponent)) {
      return result;
    } else if (base == 0) {
      throw Errors.divisionByZero();
    }
    throw new ProgramError(
        Double.isNaN(result)
            ? "a negative number has no fractional power"
            : "the result of `^` is too large for a float");
  }
}
