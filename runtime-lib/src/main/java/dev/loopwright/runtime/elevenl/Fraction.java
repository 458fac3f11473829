package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** A rational number in lowest terms, with a positive denominator. */
@Effect(Effect.Kind.NONE)
public record Fraction(BigInteger numerator, BigInteger denominator)
    implements Comparable<Fraction> {
  /** Reduces the fraction. */
  public Fraction {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("/ by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
    numerator = numerator.divide(divisor);
    denominator = denominator.divide(divisor);
  }

  /** Returns the sum. */
  public Fraction add(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the difference. */
  public Fraction subtract(Fraction other) {
    return add(other.negate());
  }

  /** Returns the product. */
  public Fraction multiply(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns the quotient. */
  public Fraction divide(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns a power, whose exponent may be negative. */
  public Fraction pow(int exponent) {
    int size = Math.abs(exponent);
    return exponent < 0
        ? new Fraction(denominator.pow(size), numerator.pow(size))
        : new Fraction(numerator.pow(size), denominator.pow(size));
  }

  /** Returns the number with the opposite sign. */
  public Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  /** Returns the number without its sign. */
  public Fraction abs() {
    return new Fraction(numerator.abs(), denominator);
  }

  /** Returns the nearest floating-point number. */
  public double doubleValue() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public int compareTo(Fraction other) {
    return subtract(other).numerator.signum();
  }

  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
